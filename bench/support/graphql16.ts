// graphql-request and apollo-link-scalars declare support for graphql 16 at most, so they get it.
import path from "node:path";
import { repoRoot } from "./scratch.ts";

export const GRAPHQL_16_DIR: string = path.join(repoRoot, "tests/graphql16/node_modules/graphql");

/** For esbuild's `alias`. */
export const GRAPHQL_16_ALIAS: Record<string, string> = { graphql: GRAPHQL_16_DIR };
