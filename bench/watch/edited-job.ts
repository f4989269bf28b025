// A job with its own copy of a project, in which one small file changes at each save.
import fs from "node:fs";
import path from "node:path";
import { prepareJob, type Job, type Project } from "../support/codegen.ts";
import type { Generator } from "../support/generators.ts";
import { copyFiles } from "../support/scratch.ts";

export interface SmallFile {
  readonly name: string;
  /** Only for a file that the project does not have. */
  readonly text?: string;
}

export interface EditedJob extends Job {
  /** Gives the operation's first field this alias, which changes its types and its request. */
  readonly save: (alias: string) => void;
}

export function prepareEditedJob(
  parent: string,
  project: Project,
  generator: Generator,
  file: SmallFile,
): EditedJob {
  // Relative, because graphql-codegen's watch mode ignores changes under an absolute pattern.
  const copy = { ...project, schemaDir: "schema", operationsDir: "operations" };
  const job = prepareJob(parent, copy, generator);
  copyFiles(project.schemaDir, path.join(job.dir, copy.schemaDir));
  copyFiles(project.operationsDir, path.join(job.dir, copy.operationsDir));

  const edited = path.join(job.dir, copy.operationsDir, file.name);
  const text = file.text ?? fs.readFileSync(edited, "utf8");
  return { ...job, save: (alias) => fs.writeFileSync(edited, text.replace("{", `{ ${alias}:`)) };
}
