// Builds each lazy library into one CommonJS file.
import { createRequire } from "node:module";
import path from "node:path";
import { LAZY_LIBRARIES, librariesIn, noticesFor } from "./libraries.mjs";

const PLUCKER = "@graphql-tools/graphql-tag-pluck";

/** The plucker asks for these only when it meets such a file, and the user's project has them. */
const COMPILERS = [
  "@vue/compiler-sfc",
  "typescript",
  "svelte2tsx",
  "@astrojs/compiler",
  "astrojs-compiler-sync",
  "content-tag",
];

/**
 * @param {string} library
 * @param {string} root
 * @returns {import("esbuild").BuildOptions}
 */
function optionsFor(library, root) {
  if (library !== PLUCKER) {
    return { entryPoints: [createRequire(path.join(root, "package.json")).resolve(library)] };
  }
  // As an ES module, it leaves out nearly all of graphql and of graphql-tools.
  return {
    stdin: { contents: `export { gqlPluckFromCodeString } from "${library}";`, resolveDir: root },
    alias: {
      "@babel/parser": "typeqlient-parser",
      "@babel/traverse": "./scripts/build/babel-stand-ins.mjs",
      "@babel/types": "./scripts/build/babel-stand-ins.mjs",
    },
    external: [...COMPILERS, "typeqlient-parser"],
    define: { "import.meta.url": "__filename" },
  };
}

/**
 * @param {typeof import("esbuild").buildSync} buildSync
 * @param {string} root
 * @returns {[file: string, text: string][]}
 */
export function compileLazyLibraries(buildSync, root) {
  const parser = `"./${LAZY_LIBRARIES.get("@babel/parser")}"`;
  const built = [...LAZY_LIBRARIES].map(([library, file]) => {
    const { outputFiles, metafile } = buildSync({
      ...optionsFor(library, root),
      absWorkingDir: root,
      bundle: true,
      format: "cjs",
      platform: "node",
      target: "es2022",
      // Not the names, from which Node tells an ES module what the file exports.
      minifyWhitespace: true,
      minifySyntax: true,
      write: false,
      metafile: true,
    });
    const text = (outputFiles[0]?.text ?? "").replaceAll('"typeqlient-parser"', parser);
    return { file, text, libraries: librariesIn(metafile, root) };
  });
  /** @type {[string, string][]} */
  const files = built.map(({ file, text }) => [file, text]);
  return [...files, ...noticesFor(built.flatMap(({ libraries }) => libraries))];
}
