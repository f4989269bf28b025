import type { Plugin } from "graphql-yoga";

/** Makes Yoga refuse text, and run only these documents, by their hashes. */
export function safelist(documents: readonly { sha256: string; query: string }[]): Plugin {
  return {
    onParams: ({ params, setParams }) => {
      const hash: unknown = params.extensions?.["persistedQuery"]?.sha256Hash;
      const document = documents.find(({ sha256 }) => sha256 === hash);
      if (!document || params.query !== undefined) throw new Error("Not trusted");
      setParams({ ...params, query: document.query });
    },
  };
}
