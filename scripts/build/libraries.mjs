// The generator's libraries are built into our packages and are not their dependencies. The root
// package also holds the runtime, so an app would install its dependencies in production.
import fs from "node:fs";
import path from "node:path";

/** @typedef {[file: string, text: string]} File */
/** @typedef {Record<string, string>} Ranges */
/** @typedef {{ name: string, version: string, license?: string, author?: string | { name: string }, dependencies?: Ranges, devDependencies?: Ranges, peerDependencies?: Ranges }} Manifest */

/**
 * Too large to load on every run. Each becomes a file in core's `dist/vendor`, which serves both
 * module formats and every generator package.
 */
export const LAZY_LIBRARIES = new Map([
  ["@babel/parser", "babel-parser.cjs"],
  ["@graphql-tools/graphql-tag-pluck", "graphql-tag-pluck.cjs"],
  ["jiti", "jiti.cjs"],
  ["tinyglobby", "tinyglobby.cjs"],
  ["yaml", "yaml.cjs"],
]);

export const NOTICES = "THIRD-PARTY-NOTICES.txt";

/** @param {string} dir */
export function manifestIn(dir) {
  return /** @type {Manifest} */ (
    JSON.parse(fs.readFileSync(path.join(dir, "package.json"), "utf8"))
  );
}

/**
 * The packages that are sure to be installed beside this one.
 * @param {Manifest} manifest
 */
export function installedWith({ dependencies, peerDependencies }) {
  return Object.keys({ ...dependencies, ...peerDependencies });
}

/**
 * Points each `import()` of a lazy library at our copy. CommonJS gets a `require`, which spares
 * Node from starting its loader of ES modules and scanning the library for exports.
 * @param {string} text
 * @param {string} vendorFolder
 * @param {"esm" | "cjs"} format
 */
export function linkLazyLibraries(text, vendorFolder, format) {
  for (const [library, file] of LAZY_LIBRARIES) {
    if (text.includes(`from "${library}"`) || text.includes(`require("${library}")`)) {
      throw new Error(`${library} slows every start. Load it with await import("${library}").`);
    }
    const copy = `"${vendorFolder}/${file}"`;
    const load = format === "cjs" ? `Promise.resolve(require(${copy}))` : `import(${copy})`;
    text = text.replaceAll(`import("${library}")`, load);
  }
  return text;
}

/**
 * A declaration may name the types of a package that we do not install, such as graphql-codegen's.
 * They are exact where the user has that package, and `any` rather than an error elsewhere.
 * @param {string} declaration
 * @param {readonly string[]} installed
 */
export function tolerateMissingTypes(declaration, installed) {
  const linesWithPackage =
    /^(?!\s*(?:\*|\/[*/])).*(?:from |import\()"((?:@[\w.-]+\/)?\w[\w.-]*)["/].*$/gm;
  return declaration.replace(linesWithPackage, (line, name) =>
    installed.includes(name) ? line : `// @ts-ignore: ${name} may not be installed.\n${line}`,
  );
}

/**
 * The folders of the libraries that esbuild read files from.
 * @param {import("esbuild").Metafile} metafile
 * @param {string} workingDir
 */
export function librariesIn(metafile, workingDir) {
  return Object.keys(metafile.inputs).flatMap((input) => {
    const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
    return folder === undefined ? [] : [path.resolve(workingDir, folder)];
  });
}

/** @param {string} folder */
function licenceIn(folder) {
  const file = fs.readdirSync(folder).find((each) => /^(licen[cs]e|copying)/i.test(each));
  if (file !== undefined) return fs.readFileSync(path.join(folder, file), "utf8").trim();
  const { name, license, author = `the authors of ${name}` } = manifestIn(folder);
  if (license !== "MIT") throw new Error(`${name} has no licence file to ship with its code.`);
  // Some packages only name their licence. Ours is the same one, so its text is at hand.
  const holder = typeof author === "string" ? author : author.name;
  const ours = fs.readFileSync(new URL("../../LICENSE", import.meta.url), "utf8");
  return ours.replace(/^Copyright .*/m, () => `Copyright (c) ${holder}`).trim();
}

/**
 * The licence of each library, as a file to ship beside its code. No libraries, no file.
 * @param {readonly string[]} folders
 * @returns {File[]}
 */
export function noticesFor(folders) {
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version } = manifestIn(folder);
    return `${name} ${version}\n\n${licenceIn(folder)}\n`;
  });
  return notices.length === 0 ? [] : [[NOTICES, notices.sort().join("\n---\n\n")]];
}
