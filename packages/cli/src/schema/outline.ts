// A quick first pass over a schema's text. It checks all of the syntax, notes where each definition
// and field is, and builds nothing. Enter at `outlineSchema`.
//
// It accepts the usual SDL only. On anything else it gives up, and graphql-js reads the whole file,
// either to succeed or to say what is wrong.

/** A part of the text that graphql-js can parse by itself. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface OutlinedDefinition extends Span {
  readonly keyword: string;
  /** Empty for `schema`. */
  readonly name: string;
  readonly isExtension: boolean;
  readonly interfaces: readonly string[];
  /** For an object or an interface: where the part before its fields ends, and those by name. */
  readonly headEnd: number;
  readonly fields: ReadonlyMap<string, Span>;
}

export interface Outline {
  readonly text: string;
  readonly definitions: readonly OutlinedDefinition[];
  /** Every name that the text uses as a type. */
  readonly typeNames: ReadonlySet<string>;
}

const IGNORED = /(?:[ \t\r\n,\uFEFF]+|#[^\r\n]*)*/y;
const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
/** Not with an escape for half of a surrogate pair, which has rules of its own. */
const STRING = /"[^"\\\r\n]*(?:\\(?:["\\/bfnrt]|u(?![dD])[\da-fA-F]{4})[^"\\\r\n]*)*"/y;

const UNUSUAL = new Error("The outline has given up.");

class Outliner {
  readonly typeNames = new Set<string>();
  readonly #text: string;
  /** Always at the start of a token, or at the end. */
  #offset = 0;

  constructor(text: string) {
    this.#text = text;
    this.#moveTo(0);
  }

  definitions(): OutlinedDefinition[] {
    const definitions: OutlinedDefinition[] = [];
    while (this.#offset < this.#text.length) definitions.push(this.#definition());
    return definitions;
  }

  #moveTo(offset: number): void {
    IGNORED.lastIndex = offset;
    IGNORED.test(this.#text);
    this.#offset = IGNORED.lastIndex;
  }

  #skip(punctuation: string): boolean {
    if (this.#text[this.#offset] !== punctuation) return false;
    this.#moveTo(this.#offset + 1);
    return true;
  }

  #expect(punctuation: string): void {
    if (!this.#skip(punctuation)) throw UNUSUAL;
  }

  /** Moves past a token, and returns where it ends. */
  #take(pattern: RegExp): number {
    pattern.lastIndex = this.#offset;
    if (!pattern.test(this.#text)) throw UNUSUAL;
    this.#moveTo(pattern.lastIndex);
    return pattern.lastIndex;
  }

  #name(): string {
    return this.#text.slice(this.#offset, this.#take(NAME));
  }

  #skipWord(word: string): boolean {
    const end = this.#offset + word.length;
    const isNext = this.#text.startsWith(word, this.#offset) && !/\w/.test(this.#text.charAt(end));
    if (isNext) this.#moveTo(end);
    return isNext;
  }

  #skipString(): boolean {
    const text = this.#text;
    if (text[this.#offset] !== '"') return false;
    if (!text.startsWith('"""', this.#offset)) return this.#take(STRING) > 0;
    let end = text.indexOf('"""', this.#offset + 3);
    while (text[end - 1] === "\\") end = text.indexOf('"""', end + 3);
    if (end < 0) throw UNUSUAL;
    this.#moveTo(end + 3);
    return true;
  }

  /** One or more items between brackets, if there are brackets. */
  #bracketed(open: string, item: () => void, close: string): void {
    if (!this.#skip(open)) return;
    do item();
    while (!this.#skip(close));
  }

  /** One or more items with a separator between them, which may also come first. */
  #separated(separator: string, item: () => string): string[] {
    this.#skip(separator);
    const items = [item()];
    while (this.#skip(separator)) items.push(item());
    return items;
  }

  #namedType(): string {
    const name = this.#name();
    this.typeNames.add(name);
    return name;
  }

  #type(): void {
    if (this.#skip("[")) {
      this.#type();
      this.#expect("]");
    } else {
      this.#namedType();
    }
    this.#skip("!");
  }

  #key(): string {
    const name = this.#name();
    this.#expect(":");
    return name;
  }

  #value(): void {
    if (this.#skip("[")) {
      while (!this.#skip("]")) this.#value();
    } else if (this.#skip("{")) {
      while (!this.#skip("}")) {
        this.#key();
        this.#value();
      }
    } else if (!this.#skipString()) {
      this.#take(/[\d-]/.test(this.#text.charAt(this.#offset)) ? NUMBER : NAME);
    }
  }

  #directives(): void {
    while (this.#skip("@")) {
      const name = this.#name();
      // graphql-js reads these two as it builds a schema, and fails unless they are given text.
      const takesText = name === "deprecated" || name === "specifiedBy";
      if (name === "specifiedBy" && this.#text[this.#offset] !== "(") throw UNUSUAL;
      const argument = (): void => {
        const key = this.#key();
        if (!takesText) this.#value();
        else if (key !== (name === "deprecated" ? "reason" : "url") || !this.#skipString())
          throw UNUSUAL;
      };
      this.#bracketed("(", argument, ")");
    }
  }

  readonly #inputValue = (): void => {
    this.#skipString();
    this.#key();
    this.#type();
    if (this.#skip("=")) this.#value();
    this.#directives();
  };

  readonly #enumValue = (): void => {
    this.#skipString();
    if (["true", "false", "null"].includes(this.#name())) throw UNUSUAL;
    this.#directives();
  };

  readonly #rootType = (): void => {
    if (!["query", "mutation", "subscription"].includes(this.#key())) throw UNUSUAL;
    this.#namedType();
  };

  #field(fields: Map<string, Span>): void {
    const start = this.#offset;
    this.#skipString();
    const name = this.#name();
    this.#bracketed("(", this.#inputValue, ")");
    this.#expect(":");
    this.#type();
    this.#directives();
    fields.set(name, { start, end: this.#offset });
  }

  /** What follows the name of a directive. */
  #directiveSignature(): void {
    this.#bracketed("(", this.#inputValue, ")");
    this.#skipWord("repeatable");
    if (!this.#skipWord("on")) throw UNUSUAL;
    this.#separated("|", () => this.#name());
  }

  #definition(): OutlinedDefinition {
    const start = this.#offset;
    const isExtension = !this.#skipString() && this.#skipWord("extend");
    const keyword = this.#name();
    if (keyword === "directive") this.#expect("@");
    const name = keyword === "schema" ? "" : this.#name();
    const hasFields = keyword === "type" || keyword === "interface";
    const namedType = (): string => this.#namedType();
    const interfaces =
      hasFields && this.#skipWord("implements") ? this.#separated("&", namedType) : [];
    this.#directives();
    const headEnd = this.#offset;

    const fields = new Map<string, Span>();
    if (hasFields) this.#bracketed("{", () => this.#field(fields), "}");
    else if (keyword === "input") this.#bracketed("{", this.#inputValue, "}");
    else if (keyword === "enum") this.#bracketed("{", this.#enumValue, "}");
    else if (keyword === "schema") this.#bracketed("{", this.#rootType, "}");
    else if (keyword === "directive") this.#directiveSignature();
    else if (keyword === "union" && this.#skip("=")) this.#separated("|", namedType);
    else if (keyword !== "scalar" && keyword !== "union") throw UNUSUAL;
    return { start, end: this.#offset, keyword, name, isExtension, interfaces, headEnd, fields };
  }
}

export function outlineSchema(text: string): Outline | undefined {
  try {
    const outliner = new Outliner(text);
    return { text, definitions: outliner.definitions(), typeNames: outliner.typeNames };
  } catch (error) {
    // A `RangeError` is from nesting too deep.
    if (error === UNUSUAL || error instanceof RangeError) return undefined;
    throw error;
  }
}
