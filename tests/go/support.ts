// Scratch Go modules, with our generator and genqlient to run in them.
import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "@jest/globals";
import { generateIn, type Input } from "../support/generate.ts";
import { makeProject, repoRoot, writeFiles } from "../support/project.ts";

export const MODULE_PATH = "example.com/app";
export const THEIR_RUNTIME = "github.com/Khan/genqlient/graphql";
export const toolDir: string = path.join(repoRoot, "tests/go/tool");

const hasGo = spawnSync("go", ["version"]).status === 0;

/** Like `describe`. With no Go it says that it is skipped, and in CI it fails. */
export function describeGo(name: string, tests: () => void): void {
  if (hasGo) return describe(name, tests);
  if (process.env["TYPEQLIENT_SKIPPED"]) {
    return test(name, () => {
      throw new Error(".ci/run needs Go, and there is none on the PATH.");
    });
  }
  const file = path.relative(repoRoot, expect.getState().testPath ?? "");
  process.stderr.write(`Skipped, because there is no Go: ${file}: ${name}\n`);
  test.skip(`${name} (needs Go)`, () => {});
}

async function runIn(cwd: string, command: string, args: string[]): Promise<string> {
  // Without -trimpath, the scratch folder's name would make every build miss Go's cache.
  const env = { ...process.env, GOFLAGS: "-mod=mod -trimpath -buildvcs=false", GOWORK: "off" };
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1 << 28 })).stdout;
  } catch (error) {
    const { stdout = "", stderr = "" } = error as { stdout?: string; stderr?: string };
    const output = (stdout + stderr).slice(0, 8000);
    throw new Error(`${command} ${args.join(" ")} failed in ${cwd}:\n${output}`, { cause: error });
  }
}

let genqlientPath: Promise<string> | undefined;

/** Go builds the tool once, and keeps it in its cache. */
export function genqlientBinary(): Promise<string> {
  genqlientPath ??= runIn(toolDir, "go", ["tool", "-n", "genqlient"]).then((out) => out.trim());
  return genqlientPath;
}

/** Runs the preset in this process, with no need of Go. The default output is `api/generated.go`. */
export async function generateGo(input: Input): Promise<Record<string, string>> {
  const dir = makeProject({ "go.mod": `module ${MODULE_PATH}\n\ngo 1.20\n` });
  return (await generateIn(dir, { output: "api/generated.go", ...input })).files;
}

export interface GoModule {
  readonly dir: string;
  readonly write: (files: Record<string, string>) => void;
  /** Writes the documents and `generated.go` into `folder`. Returns what was generated, by path in `dir`. */
  readonly generate: (folder: string, input: Input) => Promise<Record<string, string>>;
  /** The same with genqlient, whose config has the keys of `genqlient.yaml`. Returns its code. */
  readonly genqlient: (folder: string, input: Input & { schema: string }) => Promise<string>;
  readonly go: (...args: string[]) => Promise<string>;
  /** Throws if gofmt would change anything, or go vet objects. */
  readonly expectClean: () => Promise<void>;
}

function inFolder(folder: string, documents: Input["documents"]): Record<string, string> {
  const texts = typeof documents === "string" ? { "operations.graphql": documents } : documents;
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [`${folder}/${name}`, text]),
  );
}

export function goModule(): GoModule {
  const fromTool = (name: string) => fs.readFileSync(path.join(toolDir, name), "utf8");
  const dir = makeProject({
    "go.mod": fromTool("go.mod").replace(/^module .*/m, `module ${MODULE_PATH}`),
    "go.sum": fromTool("go.sum"),
  });
  const go = (...args: string[]) => runIn(dir, "go", args);
  return {
    dir,
    go,
    write: (files) => writeFiles(dir, files),
    generate: async (folder, input) => {
      const documents = inFolder(folder, input.documents);
      const output = `${folder}/${input.output ?? "generated.go"}`;
      return (await generateIn(dir, { ...input, documents, output })).files;
    },
    genqlient: async (folder, { schema, documents, config }) => {
      const files = inFolder(folder, documents);
      const operations = Object.keys(files).map((file) => path.relative(folder, file));
      const yaml = { schema: "schema.graphqls", operations, generated: "generated.go", ...config };
      writeFiles(dir, {
        ...files,
        [`${folder}/schema.graphqls`]: schema,
        [`${folder}/genqlient.yaml`]: JSON.stringify(yaml),
      });
      await runIn(path.join(dir, folder), await genqlientBinary(), ["genqlient.yaml"]);
      return fs.readFileSync(path.join(dir, folder, yaml.generated), "utf8");
    },
    expectClean: async () => {
      expect((await runIn(dir, "gofmt", ["-d", "."])).slice(0, 4000)).toBe("");
      await go("vet", "./...");
    },
  };
}
