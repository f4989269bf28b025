// The two rules that the runner skips and that a server enforces.
import type { GraphQLSchema } from "graphql";
import type { Settings } from "../config/parse-config.js";
import { placeOf, type Diagnostics } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { describe, isOperation, type Definition } from "./definition.js";

function checkVariablesAreUsed(operation: Definition, diagnostics: Diagnostics): void {
  const users = [operation, ...operation.reach];
  for (const node of operation.node.variableDefinitions ?? []) {
    const name = node.variable.name.value;
    if (users.some(({ usedVariables }) => usedVariables.has(name))) continue;
    diagnostics.error(
      `Variable "$${name}" is never used in ${describe(operation)}, so a server would refuse it.`,
      "Use the variable, or remove it.",
      placeOf(node),
    );
  }
}

function checkDirectives(
  { directives }: Definition,
  schema: GraphQLSchema,
  diagnostics: Diagnostics,
): void {
  for (const { node, location } of directives) {
    const name = node.name.value;
    const locations: readonly string[] | undefined = schema.getDirective(name)?.locations;
    if (locations && !locations.includes(location)) {
      diagnostics.error(
        `Directive "@${name}" may not be used on ${location}.`,
        `Move it to one of: ${locations.join(", ")}.`,
        placeOf(node),
      );
    } else if (!locations && name !== "skip" && name !== "include") {
      const known = schema.getDirectives().map((directive) => `@${directive.name}`);
      diagnostics.error(
        `Unknown directive "@${name}": the schema lacks it, so a server would refuse it.${didYouMean(`@${name}`, known)}`,
        name === "genqlient"
          ? "Write it as a comment on the line above: # @genqlient(...)"
          : "Remove it, or declare it in the schema if the server does know it.",
        placeOf(node),
      );
    }
  }
}

export function checkUsage(
  definitions: readonly Definition[],
  context: {
    schema: GraphQLSchema;
    settings: Settings;
    diagnostics: Diagnostics;
    fragments: ReadonlyMap<string, Definition>;
  },
): void {
  const { schema, settings, diagnostics, fragments } = context;
  // A fragment that is missing may be the one that uses the variable.
  const isComplete = ({ spreads }: Definition): boolean =>
    spreads.every(({ node }) => fragments.has(node.name.value));
  for (const definition of definitions) {
    if (settings.checksRule("KnownDirectivesRule"))
      checkDirectives(definition, schema, diagnostics);
    if (!settings.checksRule("NoUnusedVariablesRule") || !isOperation(definition)) continue;
    if ([definition, ...definition.reach].every(isComplete)) {
      checkVariablesAreUsed(definition, diagnostics);
    }
  }
}
