// Each page's marked code blocks are one project, with the fixtures for whatever it leaves out.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { describeGo, goModule, MODULE_PATH } from "../go/support.ts";
import { readFolder } from "../support/corpus.ts";
import {
  compile,
  makeProject,
  repoRoot,
  run,
  runCodegen,
  runCommand,
  writeFiles,
} from "../support/project.ts";

const GET_USER = "query GetUser($login: String!) { user(login: $login) { name createdAt } }";
const read = (...parts: string[]) => fs.readFileSync(path.join(...parts), "utf8");
const pages = [
  "README.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  "examples/README.md",
  ...fs.readdirSync(path.join(repoRoot, "docs")).map((name) => `docs/${name}`),
];

function blocksIn(page: string, mark: string): [name: string, text: string][] {
  const blocks = read(repoRoot, page).matchAll(
    new RegExp(`^\`\`\`\\w+ ${mark}=(\\S+)\\n(.*?)^\`\`\``, "gms"),
  );
  return [...blocks].map(([, name = "", text = ""]) => [name, text]);
}

test.each(pages.filter((page) => blocksIn(page, "file").length > 0))(
  "the examples in %s work",
  (page) => {
    const files = Object.fromEntries(blocksIn(page, "file"));
    const hasOperation = Object.keys(files).some((name) => /^src\/.*\.graphql$/.test(name));
    const dir = makeProject({
      ...readFolder(path.join(repoRoot, "tests/docs/fixtures")),
      "go.mod": `module ${MODULE_PATH}\n\ngo 1.20\n`,
      ...(!hasOperation && { "src/get-user.graphql": GET_USER }),
      ...files,
    });
    expect(runCodegen(dir)).toMatchObject({ status: 0 });
    const options = { types: ["node"], allowImportingTsExtensions: true };
    compile(dir, options);
    for (const [name, text] of blocksIn(page, "excerpt")) expect(read(dir, name)).toContain(text);
    for (const [name, text] of blocksIn(page, "output").filter(([file]) => file.endsWith(".ts")))
      expect(run(dir, process.execPath, name).output).toBe(text);
    for (const [errorCode, text] of blocksIn(page, "error")) {
      writeFiles(dir, { "src/mistake.ts": text });
      expect(() => compile(dir, options)).toThrow(`error ${errorCode}:`);
    }
  },
);

describeGo("docs/go.md", () => {
  test("its program runs, with nothing but the page's own files", async () => {
    const { dir, write, go } = goModule();
    write(Object.fromEntries(blocksIn("docs/go.md", "file")));
    expect(runCommand(dir)).toMatchObject({ status: 0 });
    expect(blocksIn("docs/go.md", "output")).toEqual([["main.go", await go("run", ".")]]);
  });
});

function anchorsOf(file: string): string[] {
  const headings = [...read(file).matchAll(/^#+ (.*)/gm)];
  return headings.map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links in %s lead somewhere", (page) => {
  const links = [...read(repoRoot, page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, target, anchor]) => {
    const file = target ? path.join(repoRoot, page, "..", target) : path.join(repoRoot, page);
    return !fs.existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
