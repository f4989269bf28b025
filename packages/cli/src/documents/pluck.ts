// Finds the GraphQL in a JavaScript or TypeScript file, with the library that the runner uses.
import type { GraphQLTagPluckOptions } from "@graphql-tools/graphql-tag-pluck";
import type { PluckConfig } from "@typeqlient/core";
import {
  failed,
  hasMagicComment,
  parseLoaded,
  type CodeOptions,
  type LoadedFile,
} from "../core.js";
import { readInput } from "../read-input.js";

/** The plucker takes `t` for a tag after `const t = require("urql")`, and so for Apollo and others. */
const REQUIRED_TAG = /\brequire\s*\(\s*["'][^"'\n]*(apollo|urql|relay|gatsby)/;

/** Most of a project's code has no documents, and parsing it would be most of the work. */
export function mayHaveDocuments(code: string, { pluckConfig = {} }: CodeOptions): boolean {
  const { gqlHashComment = "graphql", ...custom } = pluckConfig;
  if (gqlHashComment !== "graphql" || Object.keys(custom).length > 0) return true;
  if (!code.includes("`")) return false;
  // Importing from a folder called `graphql` is no sign of one, but importing from `graphql-tag` is.
  const withoutPaths = code.replace(/\bfrom\s*["'](?!graphql)[^"'\n]*["']/gi, "");
  return /\b(gql|graphql)\b|@genqlient/i.test(withoutPaths) || REQUIRED_TAG.test(code);
}

export async function pluck(
  file: string,
  { pluckConfig = {} }: CodeOptions,
): Promise<LoadedFile[]> {
  const { gqlPluckFromCodeString } = await import("@graphql-tools/graphql-tag-pluck");
  const { gqlHashComment, isGqlTemplateLiteral = hasMagicComment } = pluckConfig;
  const config: PluckConfig = {
    ...pluckConfig,
    // Our version of the plucker is the last that runs on Node 20, and does not pass this setting on.
    isGqlTemplateLiteral: (node, options) =>
      isGqlTemplateLiteral(node, {
        ...options,
        ...(gqlHashComment && { gqlHashComment: gqlHashComment.toLowerCase() }),
      }),
  };
  try {
    const options = { skipIndent: true, ...config } as GraphQLTagPluckOptions;
    const sources = await gqlPluckFromCodeString(file, readInput(file), options);
    const texts = new Set(sources.map(({ body }) => body));
    return [...texts].map((text, index) => parseLoaded(file, text, index));
  } catch (error) {
    return [failed(file, error)];
  }
}
