// Turns a genqlient.yaml into a project with one Go output. Enter here.
import path from "node:path";
import { Source } from "graphql";
import {
  Diagnostics,
  formatWarnings,
  inConfig,
  isGoFile,
  printWarnings,
  setConfigFile,
  throwIfErrors,
} from "../../core.js";
import type { Output, Project } from "../../project.js";
import { configText } from "../load-file.js";
import { findOperationFiles, findSchemaFiles } from "./find-files.js";
import { packageAlone, packageBeside } from "./package-name.js";
import { readValues, type Report } from "./read-values.js";
import { chooseRuntime } from "./runtime.js";
import { asInFile } from "./settings.js";
import { follow, parseTree } from "./yaml-tree.js";

type Values = Readonly<Record<string, unknown>>;

function checkValues(values: Values, key: string, diagnostics: Diagnostics): void {
  if (!isGoFile(key)) {
    const fix = 'Set it to the path of a file that ends in ".go".';
    diagnostics.error(`"generated" is "${key}".`, fix, inConfig("generated"));
  }
  if (values["omitUnreferencedImplementations"]) {
    diagnostics.error(
      '"omit_unreferenced_implementations" is not supported. Every implementation gets a struct.',
      "Remove it, and check each type switch that relies on it.",
      inConfig("omitUnreferencedImplementations"),
    );
  }
}

function choosePackage(output: string, chosen: unknown, diagnostics: Diagnostics): unknown {
  const beside = packageBeside(output);
  if (chosen !== undefined && beside !== undefined && chosen !== beside) {
    diagnostics.warn(
      `"package" is ${JSON.stringify(chosen)}, but the files beside the output are in the package ${beside}. Correct it, or remove it.`,
      inConfig("package"),
    );
  }
  return chosen ?? beside ?? packageAlone(output);
}

function projectOf(output: Output, cwd: string): Project {
  const generates = { [output.key]: { preset: "typeqlient", config: output.config } };
  return {
    kind: "ours",
    outputs: [output],
    runnerConfig: { cwd, generates },
    codeOptions: {},
    allowsPartialOutputs: false,
    isQuiet: false,
    asksToWatch: false,
  };
}

export async function readGenqlientConfig(file: string): Promise<Project> {
  const text = configText(file);
  const tree = await parseTree(file, text);
  const source = new Source(text, file);
  setConfigFile(file, {
    spell: asInFile,
    // A place with no keys is the output itself.
    find: (keys) => follow(tree, keys.length > 0 ? asInFile(keys) : ["generated"]).offset,
  });

  const diagnostics = new Diagnostics();
  const report: Report = (message, fix, { offset }) =>
    diagnostics.error(message, fix, { source, offset });
  const { schema: _schema, operations, generated, ...values } = readValues(tree, report);
  const key = typeof generated === "string" ? generated : "generated.go";
  checkValues(values, key, diagnostics);
  const folder = path.dirname(file);
  const schemaFiles = findSchemaFiles({ tree, folder, report });
  const operationFiles = findOperationFiles({ tree, folder, report });
  throwIfErrors(diagnostics, key);

  const outputFile = path.resolve(folder, key);
  const config = {
    ...values,
    package: choosePackage(outputFile, values["package"], diagnostics),
    runtimeModule: chooseRuntime(outputFile, values["runtimeModule"]),
  };
  printWarnings(formatWarnings(diagnostics, key), { cwd: folder });
  const output: Output = {
    key,
    hasPreset: true,
    plugins: [],
    config,
    presetConfig: {},
    schemaFiles,
    documents: {
      files: operationFiles.filter((each) => each !== outputFile),
      required: { key: "operations", patterns: operations as string[] },
    },
    externalDocuments: { files: [], required: undefined },
    updatesExistingFiles: true,
    removesStaleFiles: true,
  };
  return projectOf(output, folder);
}
