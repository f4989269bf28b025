// An app pays for the operation that it calls and for the plain HTTP client, and for nothing else.
import { beforeAll, describe, expect, test } from "@jest/globals";
import { bundle, type Bundle } from "../support/bundle.ts";
import { corpusProject, describeShared } from "../support/corpus.ts";
import { generate, type Input } from "../support/generate.ts";

const MOST_GZIP_BYTES = 3072;

const APP = `import { createClient } from "typeqlient/runtime";
import { shopCountries } from "./api/index.js";
console.log(await shopCountries(createClient({ url: "/graphql" })));`;

/** For each feature, its modules in the runtime, and text of theirs that survives minifying. */
const UNUSED_FEATURES = [
  { name: "upload", modules: /features\/uploads/, text: /FormData|multipart/ },
  { name: "bigint", modules: /bigints|bare-integer|exact-integers/, text: /BigInt|exact integer/ },
  { name: "persisted", modules: /persisted-documents/, text: /persistedQuery|sha256/ },
  { name: "retry", modules: /retry|backoff/, text: /retry-after/ },
  {
    name: "subscription",
    modules: /subscri|websocket|event-stream/,
    text: /WebSocket|event-stream/,
  },
];

function operationsIn(code: string): string[] {
  const matches = code.matchAll(/["'`]\s*(?:query|mutation|subscription) ([A-Z]\w*)\s*[({@]/g);
  return [...matches].map(([, name]) => name ?? "");
}

function testApp(input: () => Input): void {
  let app: Bundle;
  let everything: Bundle;
  beforeAll(async () => {
    const { dir } = await generate(input());
    app = bundle(dir, APP);
    const modules = [
      "./api/index.js",
      ...["", "/ws", "/sse"].map((to) => `typeqlient/runtime${to}`),
    ];
    const exports = modules.map((module, index) => `export * as all${index} from "${module}";`);
    everything = bundle(dir, exports.join("\n"));
  });

  test("is at most 3 KB with gzip", () => {
    const bytes = app.gzipBytes;
    if (bytes > MOST_GZIP_BYTES) console.error("Minified bytes by module:", app.bytesByModule);
    expect(bytes).toBeLessThanOrEqual(MOST_GZIP_BYTES);
  });

  // Each search is first shown to find its quarry in a bundle of everything.
  test("holds no other operation", () => {
    expect(operationsIn(everything.code).length).toBeGreaterThan(1);
    expect(operationsIn(app.code)).toEqual(["ShopCountries"]);
  });

  test.each(UNUSED_FEATURES)("holds no $name code", ({ modules, text }) => {
    const modulesIn = ({ bytesByModule }: Bundle): string[] =>
      Object.keys(bytesByModule).filter((file) => modules.test(file));
    expect(modulesIn(everything)).not.toEqual([]);
    expect(everything.code).toMatch(text);

    expect(modulesIn(app)).toEqual([]);
    expect(app.code).not.toMatch(text);
  });
}

describeShared("an app that calls ShopCountries alone, out of saleor-dashboard", () => {
  testApp(() => ({
    ...corpusProject("saleor-dashboard"),
    config: { bindings: { DateTime: "Date" } },
  }));
});

describe("an app that calls one query, beside operations that need more of the runtime", () => {
  testApp(() => ({
    schema: `
      scalar BigInt
      scalar DateTime
      scalar Upload
      input Region { continent: String, shipsTo: Boolean }
      type Country { code: String!, name: String! }
      type Shop { countries(region: Region): [Country!]!, revenue: BigInt!, openedAt: DateTime! }
      type Query { shop: Shop! }
      type Mutation { setLogo(image: Upload!): Boolean! }
      type Subscription { sale: BigInt! }`,
    documents: `
      query ShopCountries($region: Region) { shop { countries(region: $region) { code name } } }
      query ShopHistory { shop { revenue openedAt } }
      mutation SetLogo($image: Upload!) { setLogo(image: $image) }
      subscription Sales { sale }`,
    config: {
      bindings: { DateTime: "Date", BigInt: { type: "bigint", format: "number" }, Upload: "File" },
    },
  }));
});
