import { execFile } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { buildSchema, introspectionFromSchema } from "graphql";
import {
  binary,
  CONFIG,
  DOCUMENTS,
  generated,
  GET_USER,
  MEMBERSHIP,
  PLUGINS,
  PRESET,
  project,
  read,
  readFolder,
  SCHEMA,
  type Files,
} from "./support/pipeline.ts";

const introspection = introspectionFromSchema(buildSchema(SCHEMA));

/** One run, with an output for each case, from the files in a folder of its own. */
function generateEach(
  cases: Record<string, Files>,
  outputFor: (folder: string) => object,
): (name: string) => string {
  const folderOf = (name: string): string => name.replace(/\W+/g, "-");
  const files = Object.entries(cases).flatMap(([name, own]) =>
    Object.entries(own).map(([file, content]) => [`${folderOf(name)}/${file}`, content]),
  );
  const outputs = Object.keys(cases)
    .map(folderOf)
    .map((folder) => [`${folder}.ts`, { ...PRESET, ...outputFor(folder) }]);
  const runner = {
    schema: undefined,
    documents: undefined,
    generates: Object.fromEntries(outputs),
  };
  const dir = generated(project({ ...DOCUMENTS, ...Object.fromEntries(files) }, runner));
  return (name) => read(dir, `${folderOf(name)}.ts`);
}

let expected: string;
beforeAll(() => {
  expected = read(generated(project(DOCUMENTS, { generates: { "api.ts": PRESET } })), "api.ts");
});

describe("the schema", () => {
  const cases: Record<string, Files> = {
    "in many files": {
      "user.graphql": SCHEMA.replace(/type Query.*/, "type Query { version: Int }"),
      "query.graphqls": "extend type Query { user(name: String): User }",
    },
    "as introspection JSON": { "schema.json": JSON.stringify(introspection) },
    "as an introspection reply": { "schema.json": JSON.stringify({ data: introspection }) },
    "with a byte-order mark and CRLF": {
      "schema.graphql": `\uFEFF${SCHEMA.replaceAll("\n", "\r\n")}`,
    },
  };
  let outputOf: (name: string) => string;
  beforeAll(() => {
    outputOf = generateEach(cases, (folder) => ({ schema: `${folder}/*`, documents: "src/*" }));
  });

  test.each(Object.keys(cases))("%s", (name) => expect(outputOf(name)).toBe(expected));

  test("from a URL, with headers", async () => {
    const server = http.createServer((request, response) => {
      const isAllowed = request.headers.authorization === "Bearer open";
      response.writeHead(isAllowed ? 200 : 401, { "content-type": "application/json" });
      response.end(JSON.stringify(isAllowed ? { data: introspection } : {}));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;
    const schema = [{ [url]: { headers: { Authorization: "Bearer open" } } }];
    const dir = project(DOCUMENTS, { schema, generates: { "api.ts": PRESET } });
    await promisify(execFile)(process.execPath, [binary("esm")], { cwd: dir }).finally(() =>
      server.close(),
    );
    expect(read(dir, "api.ts")).toBe(expected);
  });
});

describe("documents", () => {
  const both = GET_USER + MEMBERSHIP;
  const utf16 = Buffer.from(`\uFEFF${both}`, "utf16le");
  const cases: Record<string, Files> = {
    "in one file": { "src/all.gql": both },
    "with #import from outside the glob": {
      "src/user.graphql": `#import "../lib/index.graphql"\n${GET_USER}`,
      "lib/index.graphql": '# import Membership from "./membership.graphql"\n',
      "lib/membership.graphql": `#import "./index.graphql"\n${MEMBERSHIP}`,
    },
    "with #import from a package": {
      "src/user.graphql": `#import "shared/membership.graphql"\n${GET_USER}`,
      "node_modules/shared/membership.graphql": MEMBERSHIP,
    },
    "with #import from inside the glob": {
      "src/user.graphql": `#import "./membership.graphql"\n${GET_USER}`,
      "src/membership.graphql": MEMBERSHIP,
    },
    "in gql tags": {
      "src/user.tsx": `import gql from "graphql-tag";
        const membership = gql\`${MEMBERSHIP}\`;
        export const query = gql\`${GET_USER} \${membership}\`;
        export const view = <p />;`,
    },
    "behind the runner's magic comments": {
      "src/user.ts": `const a = /* GraphQL */ \`${GET_USER}\`, b = \`#graphql\n${MEMBERSHIP}\`;`,
    },
    "in marked strings": {
      "src/user.ts": `const a = \`# @genqlient\n${GET_USER}\`;
        \`\n    # @genqlient\n${MEMBERSHIP}\`;
        const marker = \`# @genqlient\`, prose = \`Start it with # @genqlient\`;`,
    },
    "in marked strings that are also tagged": { "src/user.js": `gql\`# @genqlient\n${both}\`;` },
    "with the same fragment twice": { ...DOCUMENTS, "src/again.ts": `gql\`${MEMBERSHIP}\`;` },
    "beside files with nothing in them": {
      ...DOCUMENTS,
      "src/empty.graphql": "",
      "src/notes.graphql": "# * to do\n",
      "src/plain.ts": "export {};",
    },
    "with a byte-order mark": { "src/all.graphql": `\uFEFF${both}` },
    "with CRLF": { "src/all.graphql": both.replaceAll("\n", "\r\n") },
    "with CRLF and a byte-order mark in code": {
      "src/all.ts": `\uFEFFconst a = \`# @genqlient\n${both}\`;`.replaceAll("\n", "\r\n"),
    },
    "with tabs": { "src/all.graphql": both.replaceAll("  ", "\t") },
    "with non-ASCII text": { "src/größe 名.graphql": `# 🏺 Töpferei\n\n${both}` },
    "in UTF-16LE": { "src/all.graphql": utf16 },
    "in UTF-16BE": { "src/all.graphql": Buffer.from(utf16).swap16() },
  };
  let outputOf: (name: string) => string;
  beforeAll(() => {
    outputOf = generateEach(cases, (folder) => ({
      schema: "schema.graphql",
      documents: `${folder}/src/*`,
    }));
  });

  test.each(Object.keys(cases))("%s", (name) => expect(outputOf(name)).toBe(expected));
});

test("the runner's own #import keeps comment options, for the plugins too", () => {
  const dir = project(
    {
      "src/user.graphql": `#import "../lib/membership.graphql"\n${GET_USER}`,
      "lib/membership.graphql": MEMBERSHIP,
    },
    {
      config: { skipGraphQLImport: false },
      generates: { "preset.ts": PRESET, "plugins.ts": { plugins: PLUGINS, config: CONFIG } },
    },
  );
  expect(read(generated(dir), "preset.ts")).toBe(expected);
  expect(read(dir, "plugins.ts")).toBe(expected);
});

test.each(["noLocation", "commentDescriptions"])(
  "the runner's %s loses neither comments nor files",
  (setting) => {
    const output = { ...PRESET, config: { ...CONFIG, exportOperations: "list.json" } };
    const dir = project(DOCUMENTS, {
      config: { [setting]: true },
      generates: { "api.ts": output },
    });
    expect(read(generated(dir), "api.ts")).toBe(expected);
    expect(read(dir, "list.json")).toContain('"sourceLocation": "src/user.graphql"');
  },
);

test("a marked string may start with options, and the user's pluckConfig still holds", () => {
  const code = `const a = \`# @genqlient(typename: "Found")
      query Marked { user { id } }\`;
    const b = ask\`query Tagged { user { id } }\`;
    const c = /* api */ \`query Commented { user { id } }\`;`;
  const pluckConfig = { globalGqlIdentifierName: ["ask"], gqlMagicComment: "API" };
  const types = read(generated(project({ "src/a.ts": code }, { pluckConfig })), "src/api/types.ts");
  for (const name of ["Found", "TaggedResponse", "CommentedResponse"]) {
    expect(types).toContain(`interface ${name} `);
  }
});

test("a marked string is found however many pointers there are", () => {
  const names = Array.from({ length: 120 }, (_, index) => `Query${index}`);
  const files = Object.fromEntries(
    names.map((name) => [`src/${name}.ts`, `\`# @genqlient\nquery ${name} { user { id } }\`;`]),
  );
  const dir = generated(project(files, { documents: Object.keys(files) }));
  expect(read(dir, "src/api/operations.ts").match(/^export (async )?function/gm)).toHaveLength(120);
});

test("a glob that covers generated files does not feed them back in", () => {
  const add = {
    content: "export const echo = gql`query Echo { user { id } }`;",
    placement: "append",
  };
  const output = { ...PRESET, config: { ...CONFIG, mocks: true }, plugins: [{ add }] };
  const generates = { "src/api/": output, "src/(other)/": output, "src/file.ts": output };
  const dir = generated(project(DOCUMENTS, { generates }));
  const first = readFolder(dir);
  expect(readFolder(generated(dir))).toEqual(first);
  expect(read(dir, "src/file.ts")).not.toContain("EchoResponse");
});

test("the user's own files in the output folder are read", () => {
  const dir = generated(project({ "src/api/mocks.ts": "gql`query Mine { user { id } }`;" }));
  expect(read(dir, "src/api/types.ts")).toContain("MineResponse");
});
