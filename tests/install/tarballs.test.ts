import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { pack, repoRoot } from "../../scripts/consumer/packages.ts";
import { SAMPLE_OUTPUT } from "../../scripts/consumer/sample.ts";
import { shellIn, type Shell } from "../../scripts/consumer/shell.ts";
import { run } from "../support/project.ts";
import { folderOutsideCheckout, INSTALL_TIMEOUT, installAndRun } from "./consumer.ts";

const folders = fs
  .readdirSync(path.join(repoRoot, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const separate = folders.map((folder) => `@typeqlient/${folder}`);

const tarballs = new Map<string, string>();
beforeAll(() => {
  const destination = folderOutsideCheckout();
  tarballs.set("typeqlient", pack(repoRoot, destination));
  for (const folder of folders) {
    // Packing the root has just built them all.
    const tarball = pack(path.join(repoRoot, "packages", folder), destination, "--ignore-scripts");
    tarballs.set(`@typeqlient/${folder}`, tarball);
  }
}, INSTALL_TIMEOUT);

function fromTarballs(names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, `file:${tarballs.get(name)}`]));
}

function packagesIn({ dir }: Shell): string[] {
  const installed = fs.readFileSync(path.join(dir, "node_modules/.package-lock.json"), "utf8");
  return Object.keys(JSON.parse(installed).packages).map((folder) =>
    folder.replace(/.*node_modules\//, ""),
  );
}

/** Compiles a module that imports `entries`, and checks every declaration file that it reaches. */
function compileImports(shell: Shell, entries: readonly string[], types: string[]): string {
  const source = entries.map((entry, index) => `export * as entry${index} from "${entry}";`);
  const files = ["imports.mts", "imports.cts"];
  for (const file of files) fs.writeFileSync(path.join(shell.dir, file), source.join("\n"));
  const compilerOptions = {
    module: "nodenext",
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    types,
    typeRoots: [path.join(repoRoot, "node_modules/@types")],
  };
  fs.writeFileSync(
    path.join(shell.dir, "imports.json"),
    JSON.stringify({ compilerOptions, files }),
  );
  return shell.run(
    "node",
    path.join(repoRoot, "node_modules/typescript/bin/tsc"),
    "-p",
    "imports.json",
  );
}

describe("an app with the CLI as a dev dependency, after npm install --omit=dev", () => {
  const app = shellIn(folderOutsideCheckout());
  let outputBefore: string;
  beforeAll(() => {
    outputBefore = installAndRun("npm", "typeqlient", fromTarballs(["typeqlient"]), {}, app);
    app.run("npm", "install", "--omit=dev", "--no-audit", "--no-fund", "--prefer-offline");
  }, INSTALL_TIMEOUT);

  test("had generated and run with the root tarball alone", () => {
    expect(outputBefore).toBe(SAMPLE_OUTPUT);
  });

  test("has no runner and no parser", () => {
    // npm keeps the CLI's `ws`, because it is an optional peer of graphql-ws.
    const names = packagesIn(app).filter((name) => name !== "ws");
    expect(names.sort()).toEqual(["graphql", "graphql-ws", "typeqlient"]);
  });

  test.each(["codegen.yml", "codegen.ts"])("still generates from %s, with the command", (file) => {
    expect(app.run("npx", "--no", "--", "typeqlient", "--check", file)).toContain("up to date");
  });

  test("compiles against the runtime with no other types", () => {
    const entries = ["", "/ws", "/sse"].map((entry) => `typeqlient/runtime${entry}`);
    expect(compileImports(app, entries, [])).toBe("");
  });

  test("compiles against the generator with Node's types alone", () => {
    const entries = folders
      .filter((folder) => folder !== "cli")
      .map((folder) => `typeqlient/${folder}`.replace("/preset", ""));
    expect(compileImports(app, entries, ["node"])).toBe("");
  });

  test.each([
    ["commonjs", 'require("typeqlient");'],
    ["module", 'await import("typeqlient");'],
  ])("loads the preset as %s without the parser", (type, load) => {
    const script = `${load}
      const { cache } = process.getBuiltinModule("module").createRequire(process.cwd() + "/");
      console.log(Object.keys(cache).filter((file) => file.includes("babel")).length);`;
    expect(app.run("node", `--input-type=${type}`, "-e", script)).toBe("0\n");
  });

  test("has the parser in its own file, with its licence", () => {
    const dist = path.join(app.dir, "node_modules/typeqlient/dist");
    const read = (file: string): string => fs.readFileSync(path.join(dist, file), "utf8");
    const copies = fs
      .readdirSync(dist, { recursive: true, encoding: "utf8" })
      .filter((file) => /\.c?js$/.test(file) && read(file).includes("BABEL_PARSER_SYNTAX_ERROR"));
    // jiti, which loads a codegen.ts, has a parser built in.
    expect(copies.sort()).toEqual(
      ["babel-parser.cjs", "jiti.cjs"].map((name) => path.join("vendor", name)),
    );
    expect(read("vendor/THIRD-PARTY-NOTICES.txt")).toMatch(
      /^@babel\/parser .*Permission is hereby granted/ms,
    );
  });
});

test(
  "with pnpm, the root tarball is enough",
  () => {
    expect(installAndRun("pnpm", "typeqlient", fromTarballs(["typeqlient"]))).toBe(SAMPLE_OUTPUT);
  },
  INSTALL_TIMEOUT,
);

describe.each(["npm", "pnpm"] as const)("with %s", (installer) => {
  test(
    "the separate tarballs work, with their own runtime",
    () => {
      const overrides = fromTarballs(separate);
      const ours = { ...overrides, "graphql-ws": "6" };
      expect(installAndRun(installer, "@typeqlient", ours, { overrides })).toBe(SAMPLE_OUTPUT);
    },
    INSTALL_TIMEOUT,
  );
});

describe.each(["typeqlient", ...separate])("%s", (name) => {
  const check = (tool: string, ...flags: string[]): object =>
    run(
      repoRoot,
      path.join(repoRoot, "tests/node_modules/.bin", tool),
      tarballs.get(name) ?? "",
      ...flags,
    );

  test("passes publint", () => {
    expect(check("publint", "--strict")).toEqual({ status: 0, output: expect.any(String) });
  });

  test("passes are-the-types-wrong", () => {
    expect(check("attw", "--no-definitely-typed")).toEqual({
      status: 0,
      output: expect.any(String),
    });
  });
});
