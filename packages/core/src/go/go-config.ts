// Reads the config values that name something in Go.
//
// The root `config` reaches every output, and the runner does not say which values came from there.
// So a value that is plainly TypeScript's is passed over with a warning, and any other is an error.
import { isGenqlientConfig } from "../read/config/config-file.js";
import type { ConfigValue } from "../read/config/config-value.js";
import { parseGoSymbol, parseGoType } from "./bindings/parse-type.js";
import type { GoSymbol, GoTypeText } from "./model.js";

const TYPESCRIPT_MODULE = /^(?:\.\.?\/|[@~#]|typeqlient\/)|#[\w$]/;
const TYPESCRIPT_TYPE =
  /^(?:number|boolean|bigint|unknown|object|never|void|null|Date|URL|File|Blob|Uint8Array)$|^\{|^[\w.]+<.*>$|\w\[\]$|\w \| /;

export function isTypeScriptText(value: unknown): boolean {
  return (
    !isGenqlientConfig() &&
    typeof value === "string" &&
    (TYPESCRIPT_MODULE.test(value) || TYPESCRIPT_TYPE.test(value))
  );
}

export function passOver(config: ConfigValue): undefined {
  config.diagnostics.warn(
    `"${config.path.join(".")}" has a value for TypeScript, so this Go output ignores it. Move it to the TypeScript output's "config", or give the Go output a "${config.path[0]}" of its own.`,
    config.place,
  );
  return undefined;
}

/** An empty string is unset, as it is for genqlient. */
export function readGoText<T>(
  config: ConfigValue,
  expected: string,
  parse: (text: string) => T | undefined,
): T | undefined {
  const { value } = config;
  if (!config.isSet || value === "") return undefined;
  if (isTypeScriptText(value)) return passOver(config);
  return (typeof value === "string" ? parse(value) : undefined) ?? config.reject(expected);
}

export const A_GO_TYPE =
  'a Go type, with the whole import path of any package, such as "string", "time.Time" or "[]example.com/app/money.Amount"';

export function readGoType(
  config: ConfigValue,
  packagePath: string | undefined,
): GoTypeText | undefined {
  return readGoText(config, A_GO_TYPE, (text) => parseGoType(text, packagePath));
}

export function readGoSymbol(
  config: ConfigValue,
  example: string,
  packagePath: string | undefined,
): GoSymbol | undefined {
  const expected = `an import path, a dot and a name, such as "example.com/app/${example}"`;
  return readGoText(config, expected, (text) => parseGoSymbol(text, packagePath));
}
