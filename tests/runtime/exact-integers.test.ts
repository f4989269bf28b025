import { expect, jest, test } from "@jest/globals";
import {
  createClient,
  exactIntegers,
  execute,
  subscribeData,
  type JSONObject,
} from "typeqlient/runtime";
import { socketClient } from "./support/clients.ts";
import { Echo, Feed } from "./support/operations.ts";
import { startMockSocket, startReplying } from "./support/servers.ts";

const Exact = { ...Echo, exactIntegers };

async function parse(json: string): Promise<unknown> {
  const client = createClient(await startReplying(200, `{"data":{"echo":${json}}}`));
  return (await execute(client, Exact)).data?.["echo"];
}

test.each<[string, unknown]>([
  ["9007199254740991", 9007199254740991],
  ["9007199254740992", 9007199254740992n],
  ["-9007199254740993", -9007199254740993n],
  ["[ 18446744073709551615 ,[null,{},1]]", [18446744073709551615n, [null, {}, 1]]],
  ["1".padEnd(400, "0"), 10n ** 399n],
  ["[0.12345678901234567891,12345678901234567890.5]", [0.12345678901234568, 12345678901234567000]],
  ["[12345678901234567890e2,1e-1234567890123456789]", [1.2345678901234568e21, 0]],
  ['["9007199254740993","a\\":9007199254740993"]', ["9007199254740993", 'a":9007199254740993']],
  ['["\\\\",9007199254740993,"\\u0022"]', ["\\", 9007199254740993n, '"']],
  ['{"9007199254740993":9007199254740993}', { "9007199254740993": 9007199254740993n }],
])("reads %s", async (json, expected) => {
  expect(await parse(json)).toEqual(expected);
});

test("__proto__ and constructor are plain keys", async () => {
  const value = await parse('{"__proto__":9007199254740993,"constructor":{"__proto__":{"a":1}}}');
  const [first, second] = Object.entries(value as JSONObject);
  expect(first).toEqual(["__proto__", 9007199254740993n]);
  expect(JSON.stringify(second)).toBe('["constructor",{"__proto__":{"a":1}}]');
});

test("a long string and deep nesting overflow nothing", async () => {
  const deep = `${"[".repeat(50_000)}9007199254740993${"]".repeat(50_000)}`;
  let [, value] = (await parse(`["${'a\\"'.repeat(1_000_000)}",${deep}]`)) as unknown[];
  while (Array.isArray(value)) value = value[0];
  expect(value).toBe(9007199254740993n);
});

test("errors and extensions stay ordinary JSON", async () => {
  const n = "9007199254740993";
  const body = `{"data":{"n":${n}},"errors":[{"message":"x","n":${n}}],"extensions":{"n":${n}}}`;
  expect(await execute(createClient(await startReplying(200, body)), Exact)).toMatchObject({
    data: { n: BigInt(n) },
    errors: [{ n: Number(n) }],
    extensions: { n: Number(n) },
  });
});

test("an ordinary reply is parsed once, with no reviver", async () => {
  const body = '{"data":{"n":123456789012345}}';
  const client = createClient(await startReplying(200, body));
  const spy = jest.spyOn(JSON, "parse");
  await execute(client, Exact);
  const { calls } = spy.mock;
  spy.mockRestore();
  expect(calls).toEqual([[body]]);
});

test("a bigint inside a JSON scalar is written bare, and strings stay strings", async () => {
  const server = await startReplying(200, '{"data":{}}');
  await execute(createClient(server), Exact, {
    value: [-9007199254740993n, "9007199254740993", "$1"],
  });
  expect(server.bodies[0]).toMatch('{"value":[-9007199254740993,"9007199254740993","$1"]}');
});

test("one socket carries operations with and without the feature", async () => {
  const server = await startMockSocket(({ type, id }, { socket }) => {
    if (type !== "subscribe") return;
    socket.send(`{"type":"next","id":"${id}","payload":{"data":{"feed":9007199254740993}}}`);
  });
  const client = socketClient(server);
  const events = await Promise.all([
    subscribeData(client, { ...Feed, exactIntegers }, {}).next(),
    subscribeData(client, Feed, {}).next(),
  ]);
  expect(events.map(({ value }) => value?.["feed"])).toEqual([9007199254740993n, 9007199254740992]);
  expect(server.connections()).toBe(1);
});
