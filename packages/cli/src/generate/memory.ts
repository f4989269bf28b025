// Keeps what was parsed from one run to the next, and for other outputs in the same run.

interface Kept {
  readonly inputs: readonly unknown[];
  readonly value: unknown;
}

export class Memory {
  #previous = new Map<string, Kept>();
  #current = new Map<string, Kept>();

  /** The value last made under `key`, if that was from the same `inputs`. */
  recall<T>(key: string, inputs: readonly unknown[], make: () => T): T {
    let kept = this.#current.get(key) ?? this.#previous.get(key);
    const isSame =
      kept?.inputs.length === inputs.length &&
      kept.inputs.every((each, index) => each === inputs[index]);
    if (!kept || !isSame) kept = { inputs, value: make() };
    this.#current.set(key, kept);
    return kept.value as T;
  }

  /** Drops whatever has not been asked for since the last call, so that memory does not grow. */
  forgetUnused(): void {
    this.#previous = this.#current;
    this.#current = new Map();
  }
}
