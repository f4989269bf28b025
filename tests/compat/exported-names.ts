import fs from "node:fs";
import path from "node:path";
import { parse } from "@babel/parser";

/** The names of all the types and values that a `.ts` or `.d.ts` module exports. */
export function exportedNames(file: string): string[] {
  const extension = file.endsWith(".d.ts") ? ".d.ts" : ".ts";
  const { program } = parse(fs.readFileSync(file, "utf8"), {
    sourceType: "module",
    plugins: [["typescript", { dts: extension === ".d.ts" }]],
  });
  const names = program.body.flatMap((statement) => {
    if (statement.type === "ExportAllDeclaration") {
      const target = statement.source.value.replace(/\.js$/, extension);
      return exportedNames(path.join(path.dirname(file), target));
    }
    if (statement.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers } = statement;
    const declared =
      declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration];
    return [
      ...declared.map((each) => (each && "id" in each ? each.id : undefined)),
      ...specifiers.map(({ exported }) => exported),
    ].flatMap((id) => (id?.type === "Identifier" ? id.name : []));
  });
  return [...new Set(names)].sort();
}
