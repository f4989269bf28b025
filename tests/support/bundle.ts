// Bundles code as an app's build would, to see what ends up in it.
import path from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export interface Bundle {
  /** Minified. */
  readonly code: string;
  readonly gzipBytes: number;
  /** The minified bytes that each module adds, by its path from the repository or the project. */
  readonly bytesByModule: Record<string, number>;
  /** Every module that was read, whether or not any of its code was kept. */
  readonly inputs: readonly string[];
}

/** `contents` is the entry point, as if it were a file in `dir`. */
export function bundle(dir: string, contents: string, external: string[] = []): Bundle {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: dir,
    stdin: { contents, resolveDir: dir },
    external,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    write: false,
  });
  const sizes = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file, { bytesInOutput }]) => [path.posix.join("/", file), bytesInOutput] as const);
  const code = outputFiles.map(({ text }) => text).join("");
  return {
    code,
    gzipBytes: gzipSync(code).length,
    bytesByModule: Object.fromEntries(sizes),
    inputs: Object.keys(metafile.inputs),
  };
}
