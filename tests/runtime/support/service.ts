// One small GraphQL service, for every real server to serve.
import { EventEmitter, on } from "node:events";
import type { Service } from "../../graphql16/servers.ts";

export const typeDefs = /* GraphQL */ `
  scalar JSON
  scalar Upload
  type Query {
    echo(value: JSON): JSON
    broken: String
  }
  type Mutation {
    bump: Int!
    describe(value: JSON, file: Upload): JSON
  }
  type Subscription {
    count(to: Int!): Int!
    feed(topic: String): JSON
  }
`;

export interface TestService extends Service {
  readonly bumps: () => number;
  /** Sends an event to the `feed` subscriptions of a topic. An `Error` becomes a field error. */
  readonly publish: (value: unknown, topic?: string) => void;
  readonly listeners: (topic?: string) => number;
}

/** Replaces each file with its name, type and text. */
async function describe(value: unknown): Promise<unknown> {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return Promise.all(value.map(describe));
  if ("arrayBuffer" in value) {
    const file = value as File;
    return `${file.name} (${file.type}): ${await file.text()}`;
  }
  const entries = Object.entries(value).map(async ([key, item]) => [key, await describe(item)]);
  return Object.fromEntries(await Promise.all(entries));
}

export function createService(): TestService {
  const topics = new EventEmitter().setMaxListeners(0);
  let bumps = 0;

  function feed({ topic = "main" }: { topic?: string }): AsyncIterableIterator<unknown> {
    const events = on(topics, topic);
    const iterator: AsyncIterableIterator<unknown> = {
      [Symbol.asyncIterator]: () => iterator,
      next: async () => {
        const event = await events.next();
        return event.done ? event : { done: false, value: { feed: event.value[0] } };
      },
      return: () => events.return!(),
    };
    return iterator;
  }

  return {
    typeDefs,
    bumps: () => bumps,
    publish: (value, topic = "main") => void topics.emit(topic, value),
    listeners: (topic = "main") => topics.listenerCount(topic),
    rootValue: {
      echo: ({ value }: { value: unknown }) => value,
      broken: () => new Error("It broke"),
      bump: () => ++bumps,
      describe,
      feed,
      async *count({ to }: { to: number }) {
        for (let count = 1; count <= to; count++) yield { count };
      },
    },
  };
}
