// Builds each package into its own dist/, and all of them again into the root package's dist/,
// as ES modules and as CommonJS. Plain JavaScript, because an install from a git URL runs it on
// whatever Node the user has.
//
// Usage: node scripts/build.mjs [package ...]
import { execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { compileCommand } from "./build/command.mjs";
import {
  installedWith,
  LAZY_LIBRARIES,
  librariesIn,
  linkLazyLibraries,
  manifestIn,
  NOTICES,
  noticesFor,
  tolerateMissingTypes,
} from "./build/libraries.mjs";
import { compileLazyLibraries } from "./build/vendor.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));

// `npm pack` in a fresh clone. Its standard output is for the tarball's name alone.
if (process.env["npm_command"] === "pack" && !fs.existsSync(path.join(root, "node_modules"))) {
  execSync("npm run setup", {
    cwd: root,
    env: { ...process.env, npm_command: "" },
    stdio: ["ignore", 2, 2],
  });
}
const { buildSync } = await import("esbuild");

const packagesDir = path.join(root, "packages");
const requested = process.argv.slice(2);
const names = requested.length
  ? requested
  : fs.readdirSync(packagesDir).filter((name) => fs.existsSync(sourceDir(name)));

/** @param {string} name */
function sourceDir(name) {
  return path.join(packagesDir, name, "src");
}

/** @param {string} dir */
function filesIn(dir) {
  return fs
    .readdirSync(dir, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"));
}

/** @param {string} outDir */
function emitDeclarations(outDir) {
  const typescript = path.dirname(
    createRequire(import.meta.url).resolve("typescript/package.json"),
  );
  // Type errors are `npm run typecheck`'s to report.
  const flags = ["--noCheck", "--noEmit", "false", "--declaration", "--emitDeclarationOnly"];
  const tsc = [path.join(typescript, "bin/tsc"), "-p", packagesDir, ...flags, "--outDir", outDir];
  const { status } = spawnSync(process.execPath, tsc, { stdio: "inherit" });
  if (status !== 0) throw new Error("tsc could not emit the declarations.");
}

// esbuild exports through getters, which cost the plugins a call for each use of a helper in core.
const PLAIN_EXPORTS =
  'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });';

// What esbuild needs to let a CommonJS library load Node's modules from inside an ES module.
const DEFINE_REQUIRE =
  'import { createRequire as __createRequire } from "node:module";\nconst require = __createRequire(import.meta.url);\n';

/** @param {import("esbuild").BuildOptions} options */
function build(options) {
  return buildSync({
    platform: "node",
    target: "es2022",
    mainFields: ["module", "main"],
    tsconfig: path.join(root, "tsconfig.base.json"),
    // The Go runtime is written beside each Go output, so its source travels as text.
    loader: { ".go": "text" },
    ...options,
    write: false,
    metafile: true,
  });
}

/**
 * The runtime stays in small modules, which bundlers drop whole, and only a `.bundled.ts` takes in
 * its library. A generator package becomes one
 * file, which loads faster and holds the libraries that are its devDependencies.
 * @param {string} name
 * @param {"esm" | "cjs"} format
 * @returns {[file: string, text: string][]}
 */
function compile(name, format) {
  if (name !== "runtime") return compileFiles(name, format, ["index.ts"], true);
  const files = filesIn(sourceDir(name));
  const bundled = files.filter((file) => file.endsWith(".bundled.ts"));
  const others = files.filter((file) => !bundled.includes(file));
  return [
    ...compileFiles(name, format, others, false),
    ...compileFiles(name, format, bundled, true),
  ];
}

/**
 * @param {string} name
 * @param {"esm" | "cjs"} format
 * @param {string[]} entryPoints
 * @param {boolean} bundle
 * @returns {[file: string, text: string][]}
 */
function compileFiles(name, format, entryPoints, bundle) {
  const source = sourceDir(name);
  const installed = installedWith(manifestIn(path.join(packagesDir, name)));
  const external = [...installed, ...LAZY_LIBRARIES.keys()];
  const { outputFiles, metafile } = build({
    absWorkingDir: source,
    entryPoints,
    outbase: source,
    ...(bundle && { bundle, external }),
    ...(bundle && format === "cjs" && { footer: { js: PLAIN_EXPORTS } }),
    format,
    outdir: source,
  });
  const vendorFolder = name === "core" ? "../vendor" : "@typeqlient/core/vendor";
  /** @type {[string, string][]} */
  const files = outputFiles.map(({ path: file, text }) => [
    path.relative(source, file),
    (/\b__require\(/.test(text) ? DEFINE_REQUIRE : "") +
      linkLazyLibraries(text, vendorFolder, format),
  ]);
  return [...files, ...noticesFor(librariesIn(metafile, source))];
}

/**
 * npm builds from a git URL with the root's devDependencies alone.
 * @param {string} name
 */
function checkRootHasLibraries(name) {
  const { dependencies, devDependencies } = manifestIn(root);
  const inRoot = { ...dependencies, ...devDependencies };
  for (const library of Object.keys(
    manifestIn(path.join(packagesDir, name)).devDependencies ?? {},
  )) {
    if (!(library in inRoot)) {
      throw new Error(`Add ${library} to the root's devDependencies, as in packages/${name}.`);
    }
  }
}

/**
 * In the root package, siblings are folders, and generated code imports `typeqlient/runtime`.
 * @param {string} file
 * @param {string} text
 */
function forRootPackage(file, text) {
  const up = "../".repeat(file.split(path.sep).length);
  return text
    .replace(/(import|require)\("(?:\.\.|@typeqlient\/core)\/vendor\//g, `$1("${up}../vendor/`)
    .replace(/(from |require\(|import\()"@typeqlient\/(\w+)"/g, `$1"${up}$2/index.js"`)
    .replace('OWN_PACKAGE = "@typeqlient/preset"', 'OWN_PACKAGE = "typeqlient"')
    .replace(/"@typeqlient\/runtime(\/documents)?"/g, '"typeqlient/runtime$1"')
    .replace(/"@typeqlient\/runtime\/(tanstack|apollo|urql)"/g, '"typeqlient/$1"');
}

/**
 * Makes `dir` hold exactly `files`. Unchanged files are left alone, so that a build never pulls a
 * module from under a test or a watcher that is loading it.
 * @param {string} dir
 * @param {[file: string, text: string][]} files
 */
function sync(dir, files) {
  for (const [file, text] of files) writeIfChanged(path.join(dir, file), text);
  const wanted = new Set(files.map(([file]) => file));
  for (const file of fs.readdirSync(dir, { recursive: true, encoding: "utf8" })) {
    const isBuilt = /\.(c?js|ts)$/.test(file) || file === NOTICES;
    if (isBuilt && !wanted.has(file)) fs.rmSync(path.join(dir, file));
  }
}

/**
 * @param {string} file
 * @param {string} text
 */
function writeIfChanged(file, text) {
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

const declarationsDir = fs.mkdtempSync(path.join(os.tmpdir(), "typeqlient-build-"));
try {
  emitDeclarations(declarationsDir);
  for (const name of names) {
    checkRootHasLibraries(name);
    const installed = installedWith(manifestIn(path.join(packagesDir, name)));
    const dir = path.join(declarationsDir, name, "src");
    /** @type {[string, string][]} */
    const declarations = filesIn(dir).map((file) => [
      file,
      tolerateMissingTypes(fs.readFileSync(path.join(dir, file), "utf8"), installed),
    ]);
    const isCommand = name === "cli";
    for (const format of /** @type {("esm" | "cjs")[]} */ (isCommand ? ["cjs"] : ["esm", "cjs"])) {
      const files = isCommand
        ? compileCommand(build, root)
        : [...compile(name, format), ...declarations];
      sync(path.join(packagesDir, name, "dist", format), files);
      sync(
        path.join(root, "dist", format, name),
        files.map(([file, text]) => [file, forRootPackage(file, text)]),
      );
    }
    if (name === "core") {
      const libraries = compileLazyLibraries(buildSync, root);
      for (const owner of [root, path.join(packagesDir, name)]) {
        sync(path.join(owner, "dist/vendor"), libraries);
      }
    }
    const licence = fs.readFileSync(path.join(root, "LICENSE"), "utf8");
    writeIfChanged(path.join(packagesDir, name, "LICENSE"), licence);
    for (const owner of [root, path.join(packagesDir, name)]) {
      const marker = '{ "type": "commonjs", "sideEffects": false }\n';
      writeIfChanged(path.join(owner, "dist/cjs/package.json"), marker);
    }
  }
} finally {
  fs.rmSync(declarationsDir, { recursive: true });
}
