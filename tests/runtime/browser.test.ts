import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { generate } from "../support/generate.ts";
import { afterTest } from "./support/helpers.ts";
import { startGraphQLWS, startReplying, startYoga } from "./support/servers.ts";
import { createService, typeDefs } from "./support/service.ts";

function findChromium(): string | undefined {
  const onPath = (process.env["PATH"] ?? "")
    .split(path.delimiter)
    .map((dir) => path.join(dir, "chromium"));
  return process.env["CHROMIUM_PATH"] || onPath.find((file) => fs.existsSync(file));
}

const executablePath = findChromium();
const missing = "Chromium was not found. Put `chromium` on PATH, or set CHROMIUM_PATH.";
const skipped = !executablePath && process.env["CI"] !== "true";
if (skipped) console.warn(`Skipping the browser test. ${missing}`);

const documents = `
  query Echo($value: JSON) { echo(value: $value) }
  mutation Describe($file: Upload) { describe(file: $file) }
  subscription Count($to: Int!) { count(to: $to) }`;

const app = `
  import { createClient } from "typeqlient/runtime";
  import { createSSEClient } from "typeqlient/runtime/sse";
  import { createWebSocketClient } from "typeqlient/runtime/ws";
  import { count, describe, echo } from "./api/index.js";

  async function countTo(client, to) {
    const seen = [];
    for await (const event of count(client, { to })) seen.push(event.count);
    await client.close();
    return seen;
  }

  export async function run({ http, ws }) {
    const client = createClient({ url: http, fetch, timeout: 60_000 });
    const file = new File(["hello"], "a.txt", { type: "text/plain" });
    const withHeaders = createWebSocketClient({ url: ws, headers: { authorization: "x" } });
    return {
      post: await echo(client, { value: "é" }),
      get: await echo(createClient({ url: http, method: "GET" }), { value: "a&b" }),
      upload: await describe(client, { file }),
      socket: await countTo(createWebSocketClient({ url: ws }), 3),
      sse: await countTo(createSSEClient({ url: http }), 2),
      socketHeaders: await countTo(withHeaders, 1).catch((error) => error.message),
    };
  }`;

(skipped ? describe.skip : describe)("in Chromium", () => {
  test("a bundled app queries, uploads and subscribes", async () => {
    if (!executablePath) throw new Error(missing);
    const config = { bindings: { Upload: "Blob" } };
    const { dir } = await generate({ schema: typeDefs, documents, config });
    const { outputFiles } = buildSync({
      stdin: { contents: app, resolveDir: dir },
      bundle: true,
      minify: true,
      platform: "browser",
      globalName: "app",
      write: false,
    });

    const service = createService();
    const urls = { http: (await startYoga(service)).url, ws: (await startGraphQLWS(service)).url };
    const site = await startReplying(200, "<!doctype html><title>app</title>", {
      "content-type": "text/html",
    });
    const browser = await chromium.launch({
      executablePath,
      args: ["--disable-gpu", "--disable-quic"],
    });
    afterTest(() => browser.close());
    const page = await browser.newPage();
    await page.goto(site.url);
    await page.addScriptTag({ content: outputFiles[0]!.text });

    expect(await page.evaluate(`app.run(${JSON.stringify(urls)})`)).toEqual({
      post: { echo: "é" },
      get: { echo: "a&b" },
      upload: { describe: { file: "a.txt (text/plain): hello" } },
      socket: [1, 2, 3],
      sse: [1, 2],
      socketHeaders: expect.stringContaining("use connectionParams"),
    });
  });
});
