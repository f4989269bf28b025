import { serve, type Served } from "../support/execute.ts";
import { generate, type Api, type Generated, type Input } from "../support/generate.ts";

/** A codec that throws at anything but its own values, and logs its calls. */
export const CENTS = {
  binding: {
    type: "./cents#Cents",
    marshaler: "./cents#formatCents",
    unmarshaler: "./cents#parseCents",
  },
  files: {
    "api/cents.ts": `
      export interface Cents { readonly cents: number }
      export const calls: unknown[][] = [];
      export function parseCents(...args: [wire: string]): Cents {
        calls.push(args);
        if (typeof args[0] !== "string" || !/^\\d+$/.test(args[0])) throw new Error("Not digits");
        return { cents: Number(args[0]) };
      }
      export function formatCents(...args: [value: Cents]): string {
        calls.push(args);
        if (typeof args[0].cents !== "number") throw new Error("Not Cents");
        return String(args[0].cents);
      }`,
    "entry.ts": 'export * from "./api/index.js"; export { calls } from "./api/cents.js";',
  },
};

export interface Running extends Generated, Served {
  readonly api: Api;
}

/** Generates and loads a client, and serves its schema from `rootValue`. */
export async function start(input: Input, rootValue: object = {}): Promise<Running> {
  const generated = await generate(input);
  const api = await generated.load(input.files?.["entry.ts"] && "entry.ts");
  return { ...generated, ...serve(generated.schema, { rootValue }), api };
}

export function viaJSON(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value));
}

export function thrownBy(action: () => unknown): Api {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}
