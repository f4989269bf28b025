// One run: read the config, generate, write, and say what happened.
import { readProject } from "./config/read-project.js";
import { generateProject } from "./generate/generate-project.js";
import type { Memory } from "./generate/memory.js";
import type { Options } from "./options.js";
import type { ForTheRunner } from "./project.js";
import { printFailure, printSummary } from "./report.js";
import { findChanges } from "./write/changes.js";
import { writeChanges } from "./write/write-changes.js";

export type Outcome = { readonly kind: "done" | "failed" } | ForTheRunner;

export async function run(options: Options, memory: Memory): Promise<Outcome> {
  try {
    const project = await readProject(options);
    if (project.kind === "for the runner") return project;
    const { files, failures } = await generateProject(project, memory);
    failures.forEach(printFailure);
    if (failures.length > 0 && !(project.allowsPartialOutputs && files.length > 0))
      return { kind: "failed" };

    const changes = findChanges(files);
    if (!options.check) writeChanges(changes);
    const isStale = options.check && changes.length > 0;
    if (isStale || !project.isQuiet) printSummary(changes, files.length, options.check);
    return { kind: isStale || failures.length > 0 ? "failed" : "done" };
  } catch (error) {
    printFailure(error);
    return { kind: "failed" };
  }
}
