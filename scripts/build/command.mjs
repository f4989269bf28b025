// Builds the command: its entry, and the two builds between which that chooses. They are only run,
// never imported, so they are CommonJS, which starts sooner.
import path from "node:path";
import {
  installedWith,
  LAZY_LIBRARIES,
  librariesIn,
  linkLazyLibraries,
  manifestIn,
  noticesFor,
} from "./libraries.mjs";

/**
 * V8 reads a source faster if all of it is ASCII, and esbuild does not escape regular expressions.
 * @param {string} code
 */
function inASCII(code) {
  return code.replace(
    /[\u0080-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * @param {(options: import("esbuild").BuildOptions) => import("esbuild").BuildResult<{ write: false, metafile: true }>} build
 * @param {string} root
 * @returns {[file: string, text: string][]}
 */
export function compileCommand(build, root) {
  const source = path.join(root, "packages/cli/src");
  const installed = installedWith(manifestIn(path.dirname(source)));
  const define = {
    TYPEQLIENT_VERSION: JSON.stringify(manifestIn(root).version),
    BUNDLED_GRAPHQL_VERSION: JSON.stringify(
      manifestIn(path.join(root, "node_modules/graphql")).version,
    ),
  };
  /** @type {Record<string, import("esbuild").BuildOptions>} */
  const variants = {
    "index.js": { entryPoints: ["index.ts"] },
    "linked.js": { entryPoints: ["main.ts"], external: [...installed, ...LAZY_LIBRARIES.keys()] },
    "bundled.js": {
      entryPoints: ["main.ts"],
      external: [...LAZY_LIBRARIES.keys()],
      // This has the paths of the other packages' sources.
      tsconfig: path.join(root, "packages/tsconfig.json"),
      // Every package gets the root's graphql, which is the one whose version is noted.
      alias: { graphql: path.join(root, "node_modules/graphql/index.mjs") },
    },
  };
  const built = Object.entries(variants).map(([file, options]) => ({
    file,
    ...build({ absWorkingDir: source, bundle: true, format: "cjs", define, ...options }),
  }));
  /** @type {[string, string][]} */
  const files = built.map(({ file, outputFiles: [output] }) => [
    file,
    inASCII(linkLazyLibraries(output?.text ?? "", "@typeqlient/core/vendor", "cjs")),
  ]);
  return [...files, ...noticesFor(built.flatMap(({ metafile }) => librariesIn(metafile, source)))];
}
