// A project with colocated files, typed documents and two Go packages. Its programs were written by hand.
import { afterAll, beforeAll, beforeEach, expect } from "@jest/globals";
import { runCommand } from "../../support/project.ts";
import { filesOf } from "../releases.ts";
import { startServer, type Listed, type Server } from "./server.ts";

export const frozen: Readonly<Record<string, string>> = filesOf("0.2.0");

export const GENQLIENT_CONFIG = "stock/genqlient.yaml";

export const GENERATED: readonly string[] = Object.keys(frozen).filter((name) =>
  /^\/\/ (Code g|G)enerated by typeqlient/.test(frozen[name] ?? ""),
);

export const SAFELISTS = ["operations.json", "gql/operations.json", "stock/operations.json"];

export function textOf(name: string): string {
  const text = frozen[name];
  if (text === undefined) throw new Error(`The frozen project has no ${name}.`);
  return text;
}

export const safelist: readonly Listed[] = SAFELISTS.flatMap(
  (name) => JSON.parse(textOf(name)).operations,
);

/** Runs today's command on both configs of a copy of the project. */
export function generateAgain(dir: string): void {
  expect(runCommand(dir)).toMatchObject({ status: 0 });
  expect(runCommand(dir, "--config", GENQLIENT_CONFIG)).toMatchObject({ status: 0 });
}

/** A server that lasts for the test file, and has only the frozen safelists. */
export function useServer(): () => Server {
  let server: Server;
  beforeAll(async () => {
    server = await startServer(textOf("schema.graphql"), safelist);
  });
  beforeEach(() => void server.takeRequests());
  afterAll(() => server.stop());
  return () => server;
}
