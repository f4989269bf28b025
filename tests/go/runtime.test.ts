// Generated code against a real server, on our runtime and on genqlient's.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { repoRoot } from "../support/project.ts";
import { SCHEMA, startServer } from "./runtime/server.ts";
import {
  describeGo,
  generateGo,
  goModule,
  MODULE_PATH,
  THEIR_RUNTIME,
  type GoModule,
} from "./support.ts";

const runtimeDir = path.join(repoRoot, "packages/go/runtime");

const project = {
  schema: SCHEMA,
  documents: `
query Greet($name: String!) { greet(name: $name) }
query Partial { items { name } }
mutation Rename { rename }
subscription Count($to: Int!) { count(to: $to) }
subscription Hold { hold }
subscription Pinged { pinged }
subscription Fail { fail }
subscription Drop { drop }
`,
};

test("every file of the runtime is written beside the output, but not its tests", async () => {
  const sources = fs.readdirSync(path.join(runtimeDir, "graphql"));
  const written = Object.keys(await generateGo(project)).filter((file) => /graphql\//.test(file));
  expect(written.map((file) => path.basename(file)).sort()).toEqual(
    sources.filter((file) => !file.endsWith("_test.go")).sort(),
  );
});

describeGo("the Go runtime", () => {
  let mod: GoModule;

  function writeProgram(folder: string, file: string, runtime: string): void {
    for (const name of ["main.go", file]) {
      const text = fs.readFileSync(path.join(repoRoot, "tests/go/runtime", name), "utf8");
      mod.write({ [`${folder}/${name}`]: text.replace(THEIR_RUNTIME, runtime) });
    }
  }

  async function runProgram(folder: string) {
    const server = await startServer();
    try {
      const seen = JSON.parse(await mod.go("run", `./${folder}`, server.host));
      return { seen, received: server.received };
    } finally {
      server.stop();
    }
  }

  beforeAll(async () => {
    mod = goModule();
    const config = { package: "main", useExtensions: true };
    await mod.genqlient("theirs", {
      ...project,
      config: { package: "main", use_extensions: true },
    });
    writeProgram("theirs", "either.go", THEIR_RUNTIME);
    await mod.generate("mixed", {
      ...project,
      config: { ...config, runtimeModule: THEIR_RUNTIME },
    });
    writeProgram("mixed", "either.go", THEIR_RUNTIME);
    await mod.generate("ours", { ...project, config });
    writeProgram("ours", "either.go", `${MODULE_PATH}/ours/graphql`);
    await mod.generate("more", { ...project, config });
    writeProgram("more", "ours.go", `${MODULE_PATH}/more/graphql`);
  });

  test("passes its own tests", async () => {
    expect(await mod.go("-C", runtimeDir, "test", "./...")).toMatch(/^ok/);
  });

  test("a program for genqlient sends and sees the same with our code, on either runtime", async () => {
    const theirs = await runProgram("theirs");
    expect(theirs.received).toHaveLength(16);
    expect(theirs.seen).toMatchObject({
      "greeting 0": ['Hello, <é & "you">', { cost: 1 }],
      "greeting 1": ['Hello, <é & "you">', { cost: 1 }],
      "mutation by GET fails": true,
      partial: [
        { items: [{ name: "a" }, { name: "" }] },
        "input:4: items[1].name No name\n",
        [{ extensions: { code: "NO" } }],
        "items[1].name",
      ],
      "timed out": true,
      "open after Unsubscribe": false,
      counts: [{ data: { count: 1 } }, { errors: [{ message: "Not 2" }] }, { data: { count: 3 } }],
    });
    expect(await runProgram("ours")).toEqual(theirs);
    expect(await runProgram("mixed")).toEqual(theirs);
  });

  test("subscriptions answer pings, report errors, close twice and reconnect", async () => {
    expect((await runProgram("more")).seen).toEqual({
      pinged: [{ data: { pinged: 1 } }],
      counts: 2,
      failed: [{ data: null, errors: [{ message: "Not allowed" }] }],
      closed: [null, null, null],
      dropped: 4500,
      refused: 4403,
      leaked: 0,
    });
  });

  test("go vet has nothing against it or the programs", async () => {
    expect(await mod.go("vet", "./...")).toBe("");
  });
});
