// What a reader needs in order to repeat a result.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { GRAPHQL_16_DIR } from "./graphql16.ts";
import { benchDir, repoRoot } from "./scratch.ts";

const PACKAGES = [
  "typeqlient",
  "graphql",
  "@graphql-codegen/cli",
  "@graphql-codegen/typescript-operations",
  "@graphql-codegen/client-preset",
  "@graphql-codegen/typescript-graphql-request",
  "relay-compiler",
  "graphql-request",
  "@urql/core",
  "@apollo/client",
  "apollo-link-scalars",
  "zod",
  "esbuild",
];

function nameAndVersion(packageDir: string): string {
  const manifest = fs.readFileSync(path.join(packageDir, "package.json"), "utf8");
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  return `${name} ${version}`;
}

export function describeEnvironment(runs: number): string {
  const machine = [
    os.cpus()[0]?.model.trim() ?? "Unknown processor",
    `${os.availableParallelism()} cores`,
    `${Math.round(os.totalmem() / 2 ** 30)} GB`,
    `${os.type()} ${os.arch()}`,
    `Node ${process.versions.node}`,
  ];
  const versions = [
    ...PACKAGES.map((name) => nameAndVersion(path.join(benchDir, "node_modules", name))),
    nameAndVersion(path.join(repoRoot, "node_modules/typescript")),
    `and ${nameAndVersion(GRAPHQL_16_DIR)} where a table says so`,
  ];
  const sampling = runs === 1 ? "One run each" : `Medians of ${runs} interleaved runs`;
  return `${machine.join(", ")}. ${sampling}.\n\nVersions: ${versions.join(", ")}.`;
}
