// Works out the options in force on a field. The strongest are its own, then those that a `for` aims
// at it, then those on its whole operation or fragment (the cascade). Enter at `FieldOptions` for a
// selected field, and at `inputFieldOptions` for a field of an input.
import { getOrCreate } from "../support/collections.js";
import type { Diagnostics } from "../diagnostics/diagnostic.js";
import {
  describe,
  isOperation,
  placeOfName,
  type Definition,
} from "../check/documents/definition.js";
import type { DefinitionOptions } from "../check/options/option-reader.js";
import { NO_OPTIONS, SHAPE_OPTIONS, type Options } from "../check/options/options.js";

/** Lays `stronger` over `weaker`. `typename` and `bind` exclude each other, so one hides the other. */
export function overlay(weaker: Options | undefined, stronger: Options | undefined): Options {
  if (!weaker || weaker === NO_OPTIONS) return stronger ?? NO_OPTIONS;
  const options = { ...weaker };
  if (stronger?.typename && options.bind?.value !== "-") delete options.bind;
  if (stronger?.bind && stronger.bind.value !== "-") delete options.typename;
  // A `format` belongs to the `bind` that it was written beside.
  if (stronger?.bind || !options.bind) delete options.format;
  return { ...options, ...stronger };
}

export function inputFieldOptions(
  { cascade, byField }: DefinitionOptions,
  typeName: string,
  fieldName: string,
): Options {
  return byField.size === 0 ? cascade : overlay(cascade, byField.get(`${typeName}.${fieldName}`));
}

/** As genqlient has it: a definition's options hold for all that is written in it, and for nothing else. */
export function localFieldOptions(
  own: Options,
  typeName: string,
  fieldName: string,
  owner: DefinitionOptions,
): Options {
  const inherited = inputFieldOptions(owner, typeName, fieldName);
  return inherited === NO_OPTIONS ? own : overlay(inherited, own);
}

export class FieldOptions {
  readonly #options: ReadonlyMap<Definition, DefinitionOptions>;
  readonly #diagnostics: Diagnostics;
  /** By `Type.field`: the definitions that have a `for` on it. */
  readonly #setters = new Map<string, Definition[]>();

  constructor(options: ReadonlyMap<Definition, DefinitionOptions>, diagnostics: Diagnostics) {
    this.#options = options;
    this.#diagnostics = diagnostics;
    for (const [definition, { byField }] of options) {
      for (const coordinate of byField.keys()) {
        getOrCreate(this.#setters, coordinate, () => []).push(definition);
      }
    }
  }

  /** Whether one definition's options may affect another's fields. */
  get reachesAcross(): boolean {
    return this.#setters.size > 0;
  }

  resolve(own: Options, typeName: string, fieldName: string, owner: Definition): Options {
    const { cascade, byField } = this.#options.get(owner) as DefinitionOptions;
    if (this.#setters.size === 0 && !cascade.bind) return own;
    const coordinate = `${typeName}.${fieldName}`;
    const written = overlay(byField.get(coordinate), own);
    return overlay(overlay(cascade, this.#inherited(coordinate, owner, written)), written);
  }

  /**
   * A `for` also applies inside the fragments that its definition spreads. A fragment has only one
   * type, so every operation that uses the fragment must then set the same option.
   */
  #inherited(coordinate: string, fragment: Definition, written: Options): Options {
    const inherited: Options = {};
    const users = this.#setters.get(coordinate)?.filter(({ reach }) => reach.has(fragment)) ?? [];
    for (const name of SHAPE_OPTIONS) {
      const optionOf = (user: Definition): Options[typeof name] =>
        this.#options.get(user)?.byField.get(coordinate)?.[name];
      const setters = users.filter(optionOf);
      const option = setters[0] && optionOf(setters[0]);
      if (!option || written[name === "format" ? "bind" : name]) continue;
      inherited[name] = option;

      const isSetterOrAboveOne = (user: Definition): boolean =>
        setters.some((setter) => setter === user || user.reach.has(setter));
      const dissenter =
        setters.find((setter) => optionOf(setter)?.value !== option.value) ??
        [...this.#options.keys()].find(
          (user) => isOperation(user) && user.reach.has(fragment) && !isSetterOrAboveOne(user),
        );
      if (!dissenter) continue;
      this.#diagnostics.error(
        `This "${name}" for ${coordinate} would give ${describe(fragment)} two shapes: ${describe(dissenter)} uses it too, without the same option.`,
        "Move the option to the fragment.",
        option.place,
        optionOf(dissenter)?.place ?? placeOfName(dissenter),
      );
    }
    return inherited;
  }
}
