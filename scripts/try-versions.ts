// Installs the packed tarball beside each version that we claim to support, and tries it there.
// It needs the registry, and takes several minutes.
//
// Usage: npm run try-versions [-- text ...]    Only the trials whose names contain one of the texts.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { install, manifestOf, pack, repoRoot } from "./consumer/packages.ts";
import {
  checkSampleConfig,
  checkSampleErrors,
  generateSample,
  runSample,
  SAMPLE_OUTPUT,
} from "./consumer/sample.ts";
import { shellIn, type Shell } from "./consumer/shell.ts";

interface Runner {
  readonly cli: string;
  readonly graphql: string;
  /** Without it, the Node that runs this script. */
  readonly node?: string;
}

/** The first and the latest release of each major. */
const RUNNERS: readonly Runner[] = [
  { cli: "5.0.0", graphql: "16.0.0", node: "20" },
  { cli: "5", graphql: "16", node: "20" },
  { cli: "6.0.0", graphql: "16", node: "20" },
  { cli: "6", graphql: "16", node: "20" },
  { cli: "7.0.0", graphql: "16", node: "20" },
  { cli: "7", graphql: "17" },
  { cli: "8.0.0", graphql: "17.0.0", node: "22" },
  { cli: "8", graphql: "16" },
  { cli: "8", graphql: "17" },
];

const TYPESCRIPTS = ["5.0", "5.4", "5", "6", "7"];

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "typeqlient-versions-"));
const tarball = `file:${pack(repoRoot, scratch)}`;

function newProject(dependencies: Record<string, string>, node?: string): Shell {
  const shell = shellIn(fs.mkdtempSync(path.join(scratch, "project-")), node);
  install(shell, "npm", dependencies);
  return shell;
}

const nodes = new Map<string, string>();

function nodeBinary(version: string): string {
  const known = nodes.get(version);
  const binary =
    known ?? path.join(newProject({ node: version }).dir, "node_modules/node/bin/node");
  nodes.set(version, binary);
  return binary;
}

function versionsIn({ dir }: Shell, ...names: string[]): string[] {
  return names.map((name) => `${name} ${manifestOf(path.join(dir, "node_modules", name)).version}`);
}

function tryRunner({ cli, graphql, node }: Runner): string[] {
  const dependencies = { typeqlient: tarball, "@graphql-codegen/cli": cli, graphql };
  const shell = newProject(dependencies, node && nodeBinary(node));
  const typescript = path.join(repoRoot, "node_modules/typescript");
  generateSample(shell, "typeqlient");
  checkSampleErrors(shell);
  checkSampleConfig(shell, { typescript, resolution: "nodenext" });
  assert.equal(runSample(shell, { typescript, resolution: "nodenext" }), SAMPLE_OUTPUT);
  return [
    ...versionsIn(shell, "@graphql-codegen/cli", "@graphql-codegen/plugin-helpers", "graphql"),
    `Node ${shell.run("node", "--version").trim()}`,
  ];
}

let generated: Shell | undefined;

function tryTypeScript(version: string): string[] {
  if (!generated) {
    generated = newProject({ typeqlient: tarball, "@graphql-codegen/cli": "8", graphql: "17" });
    generateSample(generated, "typeqlient");
  }
  const compiler = newProject({ typescript: version });
  const typescript = path.join(compiler.dir, "node_modules/typescript");
  for (const resolution of ["nodenext", "bundler"] as const) {
    assert.equal(runSample(generated, { typescript, resolution }), SAMPLE_OUTPUT);
  }
  return versionsIn(compiler, "typescript");
}

const trials = [
  ...RUNNERS.map((runner) => ({
    name: `cli ${runner.cli}, graphql ${runner.graphql}`,
    attempt: () => tryRunner(runner),
  })),
  ...TYPESCRIPTS.map((version) => ({
    name: `typescript ${version}`,
    attempt: () => tryTypeScript(version),
  })),
];
const wanted = process.argv.slice(2);
const chosen = trials.filter(
  ({ name }) => wanted.length === 0 || wanted.some((text) => name.includes(text)),
);
if (chosen.length === 0) {
  console.error(`No such trial. There are:\n${trials.map(({ name }) => name).join("\n")}`);
  process.exitCode = 1;
}
for (const { name, attempt } of chosen) {
  try {
    console.log(`ok      ${name}: ${attempt().join(", ")}`);
  } catch (error) {
    console.error(`FAILED  ${name}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
if (process.env["KEEP_TMP"]) console.log(`The projects are in ${scratch}.`);
else fs.rmSync(scratch, { recursive: true });
