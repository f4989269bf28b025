import { afterEach, describe, expect, jest, test } from "@jest/globals";
import {
  createClient,
  execute,
  executeData,
  HTTPError,
  withRetry,
  type Client,
  type RetryOptions,
} from "typeqlient/runtime";
import { quickly } from "./support/helpers.ts";
import { Bump, Echo } from "./support/operations.ts";
import { startMock, startReplying } from "./support/servers.ts";

test("a query outlasts a reset, a timeout and bad statuses", async () => {
  const server = await startMock((response, index) => {
    if (index === 0) response.destroy();
    if (index === 2) response.writeHead(503).end("busy");
    if (index === 3) response.writeHead(429).end('{"errors":[{"message":"slow down"}]}');
    if (index > 3) response.end('{"data":{"echo":1}}');
  });
  const client = withRetry(createClient({ url: server.url, timeout: 1000 }), {
    ...quickly,
    retries: 9,
  });
  expect(await executeData(client, Echo, {})).toEqual({ echo: 1 });
  expect(server.bodies).toHaveLength(5);
});

test.each([
  ["a mutation", Bump, 503, ""],
  ["a refusal", Echo, 401, ""],
  ["GraphQL errors", Echo, 200, '{"errors":[{"message":"x"}]}'],
  ["partial data", Echo, 500, '{"data":{},"errors":[{"message":"x"}]}'],
])("never repeats %s", async (_, operation, status, body) => {
  const server = await startReplying(status, body);
  const client = withRetry(createClient(server), quickly);
  await expect(executeData(client, operation, {})).rejects.toMatchObject({ status });
  expect(server.bodies).toHaveLength(1);
});

describe("on a fake clock", () => {
  afterEach(() => void jest.useRealTimers());

  function busyClient(headers: Record<string, string>, times: number[]): Client {
    jest.useFakeTimers({ now: 0 });
    return {
      request: async () => {
        times.push(Date.now());
        throw new HTTPError({ status: 503, headers: new Headers(headers) }, "");
      },
    };
  }

  async function waits(headers: Record<string, string>, options?: RetryOptions): Promise<number[]> {
    const times: number[] = [];
    const call = execute(withRetry(busyClient(headers, times), options), Echo);
    await Promise.all([expect(call).rejects.toBeInstanceOf(HTTPError), jest.runAllTimersAsync()]);
    return times.slice(1).map((time, index) => time - times[index]!);
  }

  test("the wait doubles up to maxDelay, less a random quarter", async () => {
    const found = await waits({}, { retries: 4, initialDelay: 1000, maxDelay: 5000 });
    expect(found).toHaveLength(4);
    for (const [index, most] of [1000, 2000, 4000, 5000].entries()) {
      expect(found[index]).toBeGreaterThanOrEqual(most * 0.75);
      expect(found[index]).toBeLessThanOrEqual(most);
    }
  });

  test("Retry-After is honoured in seconds and as a date", async () => {
    expect(await waits({ "retry-after": "7" })).toEqual([7000, 7000, 7000]);
    const date = new Date(9000).toUTCString();
    expect(await waits({ "retry-after": date }, { retries: 1 })).toEqual([9000]);
  });

  test("a Retry-After beyond maxDelay ends the retries, and nonsense is ignored", async () => {
    expect(await waits({ "retry-after": "3600" })).toEqual([]);
    expect(await waits({ "retry-after": "soon" })).toHaveLength(3);
  });

  test("an abort ends the wait and its timer", async () => {
    const controller = new AbortController();
    const call = execute(withRetry(busyClient({}, [])), Echo, {}, { signal: controller.signal });
    await jest.advanceTimersByTimeAsync(1);
    controller.abort("enough");
    await expect(call).rejects.toBe("enough");
    expect(jest.getTimerCount()).toBe(0);
  });
});
