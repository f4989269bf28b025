// Prints a mock function for each response and fragment, and a mock client. Enter at `emitMocks`.
//
// Each selection gets two declarations: the type of its overrides, and a filler, which completes
// them. What the fillers share is printed too, so that the runtime carries no test code.
import {
  capitalize,
  commaList,
  resolveType,
  TypePrinter,
  type CodeFile,
  type Model,
  type Reference,
} from "@typeqlient/core";
import { CustomScalars } from "./custom-scalars.js";
import { Fillers } from "./fillers.js";
import { Helpers } from "./helpers.js";
import { printMockClient } from "./mock-client.js";
import { Names } from "./names.js";
import { OverrideTypes } from "./override-types.js";
import { isSelection, Selections } from "./selections.js";

/** The responses and fragments, each once. */
function rootsOf({ operations, fragments }: Model): Reference[] {
  const roots = [
    ...operations.map(({ response }) => response),
    ...fragments.map(({ type }) => type),
  ];
  return [...new Map(roots.map((root) => [root.name, root])).values()];
}

export function emitMocks(model: Model, file: CodeFile): void {
  if (model.operations.length === 0) return;
  const roots = rootsOf(model);
  const mockName = (root: Reference): string => `mock${capitalize(root.name)}`;
  const names = new Names(file);
  // Exports choose first, so that a private name never pushes one aside.
  for (const name of ["createMockClient", "setMockScalars"]) names.fixed(name);
  for (const name of ["MockAnswers", "MockCall", "MockClient", "MockScalars"]) names.fixed(name);
  for (const root of roots) names.of(root, "mock", mockName(root));
  for (const root of roots) names.overrides(root);

  const types = new TypePrinter(model, file);
  const selections = new Selections(model, roots);
  const helpers = new Helpers(model, file, names);
  const context = { model, file, names, types, selections, helpers };
  const scalars = new CustomScalars(context);
  const fillers = new Fillers(context, scalars);
  const overrides = new OverrideTypes(context);

  function printMock(root: Reference): string {
    const type = file.type(root);
    const head = `export function ${names.of(root, "mock", mockName(root))}(`;
    const signature = commaList(head, [`overrides?: ${names.overrides(root)}`], `): ${type} {`);
    const value = fillers.call(root, `${helpers.use("rootSlot")}(overrides)`);
    return `/** A complete \`${root.name}\`, the same every time. */\n${signature}\n  return ${value};\n}`;
  }

  const rootsByName = new Map(roots.map((root) => [root.name, root]));
  for (const declaration of model.types) {
    const root = rootsByName.get(declaration.name);
    const exported = root ? "export " : "";
    if (root) file.add(printMock(root));
    if (isSelection(declaration) && selections.reached.has(declaration)) {
      file.add(exported + overrides.declare(declaration));
      file.add(fillers.declare(declaration));
    } else if (root && resolveType(model, root) !== declaration) {
      file.add(exported + overrides.declareAlias(root));
    }
  }
  const rest = [...printMockClient(context, fillers), ...scalars.print(), ...fillers.printLists()];
  for (const statement of [...rest, ...helpers.print()]) file.add(statement);
}
