// The command with a genqlient.yaml. Where Go is installed, genqlient shows that each rule is its own.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { describeGo, genqlientBinary, goModule, MODULE_PATH } from "../go/support.ts";
import { makeProject, run, runCommand, writeFiles, type Ran } from "../support/project.ts";

type Files = Record<string, string>;

const INPUTS = "schema: schema.graphql\noperations: q.graphql\n";
const MODULE = `module ${MODULE_PATH}\n\ngo 1.20\n`;
const GENQLIENT = "github.com/Khan/genqlient";

const query = (name: string) => `query ${name} { n }`;
const read = (...parts: string[]) => fs.readFileSync(path.join(...parts), "utf8");

function project(files: Files, folder = "kites"): string {
  const dir = path.join(makeProject(), folder);
  writeFiles(dir, {
    "genqlient.yaml": INPUTS,
    "schema.graphql": `
      type Query { n: Int, day: day_T, kite: Kite, size: kiteSize }
      type Kite { id: ID, n: Int }
      enum kiteSize { very_big }
      scalar day_T`,
    "q.graphql": query("Q"),
    ...files,
  });
  return dir;
}

interface Rule {
  readonly files: Files;
  readonly cwd?: string;
  readonly args?: string[];
  readonly output?: string;
  /** The names of the operations that are generated. */
  readonly operations?: string;
  readonly has?: RegExp;
}

const withSettings = (yaml: string, files: Files = {}): Files => ({
  "genqlient.yaml": INPUTS + yaml,
  ...files,
});

function glob(patterns: string | string[], operations: string): Rule {
  const files = {
    "genqlient.yaml": `schema: schema.graphql\noperations: ${JSON.stringify(patterns)}`,
    "o/a.graphql": query("A"),
    "o/B.gql": query("B"),
    "o/.c.graphql": query("C"),
    "o/.hidden/d.graphql": query("D"),
    "o/(e)/e.graphqls": query("E"),
    "o/node_modules/f/f.graphql": query("F"),
    "g.go": `package kites\n\nconst _ = \`# @genqlient\n${query("G")}\``,
  };
  return { files, operations };
}

function packageRule(name: string, files: Files): Rule {
  return { files: { "go.mod": MODULE, ...files }, has: new RegExp(`^package ${name}$`, "m") };
}

const RULES: Record<string, Rule> = {
  "the config is found above, and its paths start at its folder": { files: {}, cwd: "a/b" },
  "a name with a dot comes first, and .yml before .yaml": {
    files: {
      ".genqlient.yml": `${INPUTS}package: first`,
      ".genqlient.yaml": `${INPUTS}package: second`,
      "genqlient.yml": `${INPUTS}package: third`,
    },
    has: /^package first$/m,
  },
  "a config of any name is an argument": {
    files: { "api/admin.yaml": "schema: ../schema.graphql\noperations: ../q.graphql" },
    args: ["api/admin.yaml"],
    output: "api/generated.go",
  },

  "* matches a dot, and no folder": glob("o/*", "A B C"),
  "** matches any folders, or none": glob("o/**/*.graphql", "A C D F"),
  "** at the end matches every file": glob("o/**", "A B C D E F"),
  "** inside a name is *": glob("o/**.graphql", "A C"),
  "braces nest, and may hold a slash or nothing": glob("o/{a,{,.hidden/}d}.graphql", "A D"),
  "a class has ranges, and ? is one character": glob("o/[A-Z].g?l", "B"),
  "a class is negated with ! or ^": glob(["o/[!B].g*", "o/[^a].g*"], "A B"),
  "parentheses are part of a name": glob("o/(e)/*", "E"),
  "a path may leave the folder": glob("../kites/o/*/../a.graphql", "A"),
  "a file that matches twice is read once": glob(["o/a.graphql", "./o/a.*"], "A"),
  "Go files have operations": glob(["*.go", "q.graphql"], "G Q"),

  "the package is the folder's name with no go.mod": { files: {}, has: /^package kites$/m },
  "the package is the end of the module's path at its root": packageRule("app", {}),
  "the package is the folder's name if that end is no name": packageRule("kites", {
    "go.mod": "module example.com/my-app\n",
  }),
  "the package is that of a file beside it": packageRule("main", { "z.go": "package main" }),
  "the package is that of a test beside it": packageRule("api", {
    "a_test.go": "package api_test",
  }),
  "the package is that of the last output": packageRule("old", { "generated.go": "package old" }),
  "the package is not that of a file that is left out of builds": packageRule("api", {
    "a.go": "//go:build tools\n\npackage tools",
    "_b.go": "package other",
    "c.go": "//go:build !integration\n\npackage api",
  }),
  "the package is what the config says": packageRule("no", withSettings("package: no")),

  "booleans are YAML 1.1's": {
    files: withSettings("use_extensions: yes\nuse_struct_references: Off"),
    has: /QResponse, (ext_ )?map\[string\]interface\{\}/,
  },
  "an empty value is unset": {
    files: withSettings("generated:\npackage: ''\noptional: ~\ncasing:\nbindings:\n  day_T:"),
  },
  "nothing is read from the environment": {
    files: withSettings("generated: ${HOME}.go"),
    output: "${HOME}.go",
  },
  "anchors are followed and merged": {
    files: withSettings("bindings:\n  ID: &a { type: int64 }\n  day_T: { <<: *a }", {
      "q.graphql": "query Q { day }",
    }),
    has: /Day int64/,
  },
  "nested keys are in snake_case, and the names of types are as they are": {
    files: withSettings(
      `casing: { all_enums: default, enums: { kiteSize: raw } }
bindings:
  day_T: { type: time.Time }
  Kite: { type: "map[string]int", expect_exact_fields: "{ n }" }`,
      { "q.graphql": "query Q { day kite { n } size }" },
    ),
    has: /Day +time\.Time[^]*Kite +map\[string\]int[^]*KiteSize_very_big|KiteSize_very_big[^]*Day +time\.Time[^]*Kite +map/,
  },
  "a byte-order mark and Windows line ends are read": {
    files: { "genqlient.yaml": `\uFEFF${INPUTS.replaceAll("\n", "\r\n")}` },
  },

  "a schema is in files of any name, which may extend what none defines": {
    files: {
      "genqlient.yaml": "schema: [s/a.sdl, s/*.txt]\noperations: q.graphql",
      "s/a.sdl": "extend type Query { e: E } extend enum E { A }",
      "s/b.txt": "enum E { Z B }",
      "q.graphql": "query Q { e }",
    },
    has: /EZ,\s+EB,\s+EA,/,
  },
  "a schema may declare the built-in scalars and directives": {
    files: {
      "schema.graphql": `type Query { n: Int }
        scalar String scalar Int scalar Float scalar Boolean scalar ID
        directive @skip(if: Boolean!) on FIELD`,
    },
    has: /N int /,
  },
};

function expectRule(rule: Rule, generate: (cwd: string, ...args: string[]) => Ran): void {
  const dir = project(rule.files);
  const cwd = path.join(dir, rule.cwd ?? "");
  fs.mkdirSync(cwd, { recursive: true });
  expect(generate(cwd, ...(rule.args ?? []))).toMatchObject({ status: 0 });
  const code = read(dir, rule.output ?? "generated.go");
  expect(code.match(/\w+(?=_Operation =)/g)?.join(" ")).toBe(rule.operations ?? "Q");
  expect(code).toMatch(rule.has ?? /^package /m);
}

describe("the command", () => {
  test.each(Object.entries(RULES))("%s", (_, rule) => expectRule(rule, runCommand));

  test("takes nothing in the project's own path for a pattern, and reads absolute paths", () => {
    const dir = project({ "o/a.graphql": query("A") }, "[a] {b,c}/api");
    const far = makeProject({ "b.graphql": query("B") });
    writeFiles(dir, { "genqlient.yaml": `schema: s*.graphql\noperations: [o/*, ${far}/*]` });
    expect(runCommand(dir)).toMatchObject({ status: 0 });
    expect(read(dir, "generated.go")).toMatch(/A_Operation =[^]*B_Operation =/);
  });

  test("accepts the keys of other versions of genqlient, and our own", () => {
    const dir = project(
      withSettings(
        `allow_broken_features: true\nflatten: true\nfuture_proof_unions: true
omit_unreferenced_implementations: false
skip_documents_validation: { ignore_rules: KnownArgumentNamesRule }`,
        { "q.graphql": "query Q { kite { ...Parts } n(a: 1) } fragment Parts on Kite { n }" },
      ),
    );
    expect(runCommand(dir)).toMatchObject({ status: 0 });
    expect(read(dir, "generated.go")).toMatch(/Kite +Parts `/);
  });
});

describeGo("genqlient", () => {
  test.each(Object.entries(RULES))(
    "%s",
    async (_, rule) => {
      const binary = await genqlientBinary();
      expectRule(rule, (cwd, ...args) => run(cwd, binary, ...args));
    },
    300_000,
  );

  test("has its files replaced, with the same list of operations", async () => {
    const dir = project(withSettings("export_operations: out/sent.json", { "a/b.txt": "" }));
    const listed = () => JSON.parse(read(dir, "out/sent.json")).operations;
    expect(run(dir, await genqlientBinary())).toMatchObject({ status: 0 });
    const [theirs] = listed();
    expect(runCommand(path.join(dir, "a"))).toMatchObject({ status: 0 });
    expect(listed()).toEqual([{ ...theirs, sha256: expect.any(String) }]);
    expect(read(dir, "generated.go")).toContain("by typeqlient");
  }, 300_000);

  test("has a runtime that still fits the user's code", async () => {
    const mod = goModule();
    mod.write({
      "api/genqlient.yaml": INPUTS,
      "api/schema.graphql": "type Query { n: Int }",
      "api/q.graphql": query("Q"),
      "api/use.go": `package api\n\nimport "${GENQLIENT}/graphql"\n\nvar _, _ = Q(nil, graphql.NewClient("", nil))\n`,
    });
    expect(runCommand(path.join(mod.dir, "api"))).toMatchObject({ status: 0 });
    expect(await mod.go("build", "./...")).toBe("");
  }, 300_000);
});

describe("the runtime", () => {
  const THEIRS = `${GENQLIENT}/graphql`;
  const OURS = `${MODULE_PATH}/graphql`;
  const requiring = `${MODULE}\nrequire ${GENQLIENT} v0.8.1\n`;
  const indirectly = `${MODULE}\nrequire (\n\t${GENQLIENT} v0.8.1 // indirect\n)\n`;
  const inWorkspace = {
    "go.mod": MODULE,
    "../go.work": "go 1.20\n\nuse (\n\t./kites // this one\n\t./other\n)\n",
    "../other/go.mod": `module example.com/other\n\nrequire ${GENQLIENT} v0.8.1\n`,
  };
  const usingOurs = { "cmd/main.go": `package main\n\nimport _ "${OURS}"\n` };

  function runtimeIn(dir: string): { imported: string | undefined; isWritten: boolean } {
    expect(runCommand(dir)).toMatchObject({ status: 0 });
    return {
      imported: /"(\S+\/graphql)"/.exec(read(dir, "generated.go"))?.[1],
      isWritten: fs.existsSync(path.join(dir, "graphql/client.go")),
    };
  }
  const runtime = (imported: string) => ({ imported, isWritten: imported === OURS });

  test.each<[string, string, Files]>([
    [THEIRS, "with no go.mod", {}],
    [THEIRS, "if go.mod requires it", { "go.mod": requiring }],
    [THEIRS, "if go.mod requires it indirectly", { "go.mod": indirectly }],
    [THEIRS, "if another module of the workspace requires it", inWorkspace],
    [OURS, "if go.mod does not require it", { "go.mod": MODULE }],
    [
      OURS,
      "if go.mod only mentions it",
      { "go.mod": `${MODULE}require ${GENQLIENT}x v1.0.0\nexclude (\n\t${GENQLIENT} v0.1.0\n)\n` },
    ],
    [
      OURS,
      "if a dependency brings theirs under code that uses ours",
      { "go.mod": indirectly, ...usingOurs },
    ],
    [
      OURS,
      "if a workspace brings theirs under code that uses ours",
      { ...inWorkspace, ...usingOurs },
    ],
    [OURS, "by choice", withSettings(`runtime_module: ${OURS}`, { "go.mod": requiring })],
    [THEIRS, "by choice", withSettings(`runtime_module: ${THEIRS}`, { "go.mod": MODULE })],
  ])("is %s %s", (expected, _, files) => {
    expect(runtimeIn(project(files))).toEqual(runtime(expected));
  });

  test.each([
    [THEIRS, requiring, MODULE],
    [OURS, MODULE, requiring],
  ])("stays %s when go.mod changes", (expected, before, after) => {
    const dir = project({ "go.mod": before });
    expect(runtimeIn(dir)).toEqual(runtime(expected));
    writeFiles(dir, { "go.mod": after });
    expect(runtimeIn(dir)).toEqual(runtime(expected));
  });

  test.each(["generated.go", "graphql"])("stays ours when %s is deleted", (name) => {
    const dir = project({ "go.mod": MODULE });
    runtimeIn(dir);
    writeFiles(dir, { "go.mod": requiring });
    fs.rmSync(path.join(dir, name), { recursive: true });
    expect(runtimeIn(dir)).toEqual(runtime(OURS));
  });

  test("is left alone if the chosen one beside the output is the user's own", () => {
    const files = { "go.mod": MODULE, "graphql/fork.go": "package graphql\n" };
    const dir = project(withSettings(`runtime_module: ${OURS}`, files));
    expect(runtimeIn(dir)).toEqual({ imported: OURS, isWritten: false });
  });
});

describe("a report", () => {
  /** The lines that start a message or a fix. */
  function reportFor(files: Files, status = 1): string[] {
    const ran = runCommand(project(files));
    expect(ran.status).toBe(status);
    return ran.output
      .split("\n")
      .filter((line) => /^(\S+:\d+:\d+|Fix|typeqlient: \S+:)/.test(line));
  }
  const starting = (...starts: string[]) => starts.map((start) => expect.stringContaining(start));

  test("has every mistake in the keys and the files, each at its line", () => {
    const yaml = `schema: https://example.com/graphql
operations:
  - q.graphql
  - none/*.graphql
  - "*.txt"
generated: client.ts
useExtensions: true
use_struct_references: maybe
bindings:
  day_T: string
  Kite:
    expect_exact_feilds: "{ n }"
omit_unreferenced_implementations: true`;
    const lines = reportFor({ "genqlient.yaml": yaml, "notes.txt": "" });
    expect(lines.filter((line) => !line.startsWith("Fix"))).toEqual([
      'genqlient.yaml:1:1: No file matches "https://example.com/graphql" in "schema".',
      'genqlient.yaml:4:5: No file matches "none/*.graphql" in "operations".',
      'genqlient.yaml:5:5: "operations" matches notes.txt, which is neither GraphQL nor Go.',
      'genqlient.yaml:6:1: "generated" is "client.ts".',
      'genqlient.yaml:7:1: Unknown setting "useExtensions". Did you mean "use_extensions"?',
      'genqlient.yaml:8:1: "use_struct_references" is "maybe".',
      'genqlient.yaml:10:3: "bindings.day_T" is "string".',
      'genqlient.yaml:12:5: Unknown setting "bindings.Kite.expect_exact_feilds". Did you mean "expect_exact_fields"?',
      expect.stringContaining('genqlient.yaml:13:1: "omit_unreferenced_implementations" is not'),
    ]);
    expect(lines.filter((line) => line.startsWith("Fix")).join()).not.toContain("omit_");
  });

  test("spells the keys of bad values as the file does", () => {
    const yaml = `context_type: ./context#Context
optional: generic
casing:
  all_enums: loud
  enums:
    kiteSize: loud
bindings:
  Kite:
    type: string
    expect_exact_fields: "{ n"
package_bindings:
  - package: not a path`;
    const lines = reportFor(withSettings(yaml));
    expect(lines.filter((line) => !line.startsWith("Fix"))).toEqual(
      starting(
        'genqlient.yaml:3:1: "context_type" is',
        'genqlient.yaml:4:1: "optional" is generic, but no "optional_generic_type"',
        'genqlient.yaml:6:3: "casing.all_enums" is',
        'genqlient.yaml:8:5: "casing.enums.kiteSize" is',
        'genqlient.yaml:12:5: "bindings.Kite.expect_exact_fields" is',
        'genqlient.yaml:14:5: "package_bindings.package" is',
      ),
    );
    expect(lines.join("\n")).not.toContain("optionalGenericType");
  });

  test.each<[string, Files, string[]]>([
    [
      "a missing key",
      { "genqlient.yaml": "schema: schema.graphql" },
      ['1:1: "operations" is missing', "as in operations:"],
    ],
    ["a key written twice", withSettings("schema: a"), ["3:1: This is not valid YAML", "Fix"]],
    [
      "a pattern that YAML takes for an alias",
      withSettings("package: *.go"),
      ["3:10: This is not valid YAML", "in quotes"],
    ],
    [
      "no operations",
      { "q.graphql": "# Soon." },
      ["genqlient.yaml:2:1: No operation", '"operations"'],
    ],
    [
      "a scalar with no binding",
      { "q.graphql": "query Q { day }" },
      ["q.graphql:1:", "day_T: { type: string }"],
    ],
    [
      "an unknown fragment",
      { "q.graphql": "query Q { ...F }" },
      ["q.graphql:1:", 'to "operations"'],
    ],
    [
      "other fields than a binding expects",
      withSettings("bindings: { Kite: { type: string, expect_exact_fields: id } }", {
        "q.graphql": "query Q { kite { n } }",
      }),
      ['in "expect_exact_fields"', "Fix"],
    ],
    [
      "a file of the user's at export_operations",
      withSettings("export_operations: mine.json", { "mine.json": "[1]" }),
      ["genqlient.yaml:3:1: mine.json was not generated", '"export_operations"'],
    ],
    [
      "code in the runtime's folder",
      withSettings("generated: a/a.go", { "go.mod": MODULE, "a/graphql/a.go": "package a" }),
      ["genqlient.yaml:3:1: The runtime package", '"runtime_module"'],
    ],
  ])("of %s", (_, files, parts) => {
    expect(reportFor(files)).toEqual(starting(...parts));
  });

  test("of warnings has their lines too", () => {
    const yaml = "package: api\nbindings:\n  ID: { type: string }\n  dayT: { type: string }";
    expect(reportFor(withSettings(yaml, { "a.go": "package kites" }), 0)).toEqual(
      starting(
        'genqlient.yaml:3:1: "package" is "api", but the files beside the output are in the package kites',
        'genqlient.yaml:6:3: There is a binding for "dayT"',
      ),
    );
  });
});
