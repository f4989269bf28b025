import fs from "node:fs";
import path from "node:path";
import { parse, visit, type NameNode } from "graphql";
import type { Project } from "./codegen.ts";
import { writeFile } from "./scratch.ts";

/** Edits the text rather than printing it again, which would drop comments. */
function suffixNames(text: string, suffix: string): string {
  const cuts = [0];
  const cutAfter = ({ name }: { readonly name?: NameNode | undefined }): void => {
    if (name?.loc) cuts.push(name.loc.end);
  };
  visit(parse(text), {
    OperationDefinition: cutAfter,
    FragmentDefinition: cutAfter,
    FragmentSpread: cutAfter,
  });
  return cuts.map((cut, index) => text.slice(cut, cuts[index + 1])).join(suffix);
}

/** The same schema, with `copies` of every operation and fragment. No copy uses another's. */
export function multiplyProject(parent: string, project: Project, copies: number): Project {
  const name = `${project.name}-x${copies}`;
  const operationsDir = path.join(parent, name);
  for (const file of fs.readdirSync(project.operationsDir)) {
    const text = fs.readFileSync(path.join(project.operationsDir, file), "utf8");
    for (let copy = 0; copy < copies; copy++) {
      writeFile(operationsDir, `${copy}-${file}`, suffixNames(text, `Copy${copy}`));
    }
  }
  return { ...project, name, operationsDir };
}
