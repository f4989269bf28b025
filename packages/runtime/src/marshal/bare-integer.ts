// A registered symbol, so that a second copy of this package recognises the first one's values.
const brand = /* @__PURE__ */ Symbol.for("typeqlient.BareInteger");

/**
 * An integer too large for a `number`, which a transport writes as a bare JSON number. Plain
 * `JSON.stringify` writes it as a string, so it survives a cache without being rounded.
 */
export interface BareInteger {
  readonly digits: string;
  toJSON(): string;
}

export function bareInteger(digits: string): BareInteger {
  const integer = { [brand]: true, digits, toJSON: () => digits };
  return integer;
}

export function isBareInteger(value: unknown): value is BareInteger {
  return typeof value === "object" && value !== null && brand in value;
}
