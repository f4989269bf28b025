// What the keys of one object are called in TypeScript.
import type { Place } from "../diagnostics/diagnostic.js";
import { camelCase } from "../naming/identifiers.js";
import type { Options } from "../options/options.js";
import type { Context } from "./context.js";

export function propertyFor(key: string, { alias }: Options, { settings }: Context): string {
  return alias?.value ?? (settings.casing === "camelCase" ? camelCase(key) : key);
}

/** Reports two keys that end up with one name. */
export class PropertyChecker {
  readonly #owners = new Map<string, { key: string; place: Place | undefined }>();
  readonly #context: Context;
  readonly #typeName: string;

  constructor(context: Context, typeName: string) {
    this.#context = context;
    this.#typeName = typeName;
  }

  add(property: string, key: string, place: Place | undefined): void {
    const owner = this.#owners.get(property);
    this.#owners.set(property, { key, place });
    if (!owner || owner.key === key) return;
    this.#context.diagnostics.error(
      `"${owner.key}" and "${key}" in ${this.#typeName} would both be the property "${property}".`,
      'Rename one with # @genqlient(alias: "..."), adding for: "Type.field" if it is an input field.',
      owner.place,
      place,
    );
  }
}
