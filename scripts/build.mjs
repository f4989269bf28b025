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

/**
 * The runtime stays in small modules, which bundlers drop whole. A generator package becomes one
 * file, which loads faster.
 * @param {string} name
 * @param {"esm" | "cjs"} format
 * @returns {[file: string, text: string][]}
 */
function compile(name, format) {
  const source = sourceDir(name);
  const bundle = name !== "runtime";
  const { outputFiles } = buildSync({
    absWorkingDir: source,
    entryPoints: bundle ? ["index.ts"] : filesIn(source),
    ...(bundle && { bundle, packages: "external" }),
    ...(bundle && format === "cjs" && { footer: { js: PLAIN_EXPORTS } }),
    format,
    platform: "node",
    target: "es2022",
    tsconfig: path.join(root, "tsconfig.base.json"),
    outdir: source,
    write: false,
  });
  return outputFiles.map((file) => [path.relative(source, file.path), file.text]);
}

/**
 * In the root package, siblings are folders, and generated code imports `typeqlient/runtime`.
 * @param {string} file
 * @param {string} text
 */
function forRootPackage(file, text) {
  const up = "../".repeat(file.split(path.sep).length);
  return text
    .replace(/(from |require\(|import\()"@typeqlient\/(\w+)"/g, `$1"${up}$2/index.js"`)
    .replaceAll('"@typeqlient/runtime"', '"typeqlient/runtime"');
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
    if (/\.(js|ts)$/.test(file) && !wanted.has(file)) fs.rmSync(path.join(dir, file));
  }
}

/**
 * @param {string} file
 * @param {string} text
 */
function writeIfChanged(file, text) {
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

const declarationsDir = fs.mkdtempSync(path.join(os.tmpdir(), "typeqlient-build-"));
try {
  emitDeclarations(declarationsDir);
  for (const name of names) {
    const dir = path.join(declarationsDir, name, "src");
    /** @type {[string, string][]} */
    const declarations = filesIn(dir).map((file) => [
      file,
      fs.readFileSync(path.join(dir, file), "utf8"),
    ]);
    for (const format of /** @type {const} */ (["esm", "cjs"])) {
      const files = [...compile(name, format), ...declarations];
      sync(path.join(packagesDir, name, "dist", format), files);
      sync(
        path.join(root, "dist", format, name),
        files.map(([file, text]) => [file, forRootPackage(file, text)]),
      );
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
