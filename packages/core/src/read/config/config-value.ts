import { settingName } from "./config-file.js";
import { isRecord } from "../../support/collections.js";
import { inConfig, type Diagnostics, type Place } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/suggest.js";

/** Such as `a, b or c`. */
export function oneOf(choices: readonly (string | boolean)[]): string {
  return [choices.slice(0, -1).join(", "), choices.at(-1)]
    .filter((part) => part !== "")
    .join(" or ");
}

/** One value in the user's config. A reader reports a bad value, and then treats it as unset. */
export class ConfigValue {
  readonly value: unknown;
  readonly path: readonly string[];
  readonly diagnostics: Diagnostics;

  constructor(value: unknown, path: readonly string[], diagnostics: Diagnostics) {
    this.value = value;
    this.path = path;
    this.diagnostics = diagnostics;
  }

  get place(): Place {
    return inConfig(...this.path);
  }

  get isSet(): boolean {
    return this.value != null;
  }

  child(key: string): ConfigValue {
    const value = isRecord(this.value) ? this.value[key] : undefined;
    return new ConfigValue(value, [...this.path, key], this.diagnostics);
  }

  reject(expected: string): undefined {
    const name = settingName(...this.path);
    const found = this.isSet ? `is ${JSON.stringify(this.value) ?? "a function"}` : "is missing";
    this.diagnostics.error(`"${name}" ${found}.`, `Set it to ${expected}.`, this.place);
    return undefined;
  }

  choice<const T extends (string | boolean)[]>(...choices: T): T[number] | undefined {
    const chosen = choices.find((choice) => choice === this.value);
    if (chosen !== undefined || !this.isSet) return chosen;
    return this.reject(oneOf(choices));
  }

  boolean(): boolean | undefined {
    return this.choice(true, false);
  }

  string(expected: string): string | undefined {
    if (!this.isSet) return undefined;
    return typeof this.value === "string" && this.value.trim() ? this.value : this.reject(expected);
  }

  /** A single item may stand for a list of one. */
  items(): ConfigValue[] {
    const values: unknown[] = this.isSet ? [this.value].flat() : [];
    return values.map((value) => new ConfigValue(value, this.path, this.diagnostics));
  }

  entries(expected: string): [key: string, value: ConfigValue][] {
    if (isRecord(this.value)) return Object.keys(this.value).map((key) => [key, this.child(key)]);
    if (this.isSet) this.reject(expected);
    return [];
  }

  allowOnly(keys: readonly string[]): void {
    for (const [key, child] of this.entries("a map")) {
      if (keys.includes(key)) continue;
      this.diagnostics.error(
        `Unknown setting "${child.path.join(".")}".${didYouMean(key, keys)}`,
        `Use only these: ${keys.join(", ")}.`,
        child.place,
      );
    }
  }
}
