// One file of generated code. Emitters print strings, and get every name that is not their own
// from here, which imports it and keeps it from clashing.
import path from "node:path";
import type { Declaration, Fragment, ModuleExport, Operation } from "../model/model.js";
import { LOCAL_NAMES, takeFreeName } from "../names/identifiers.js";
import { Imports } from "./imports.js";

/** The emitters whose exports other code may use. */
export type Section = "types" | "marshalers" | "operations";

/** What has code of its own in the output. */
export type ModelItem = Declaration | Operation | Fragment;

export type Imported = Omit<ModuleExport, "suffix"> & { readonly suffix?: string };

/** A value that generated files may share with each other, and that users do not see. */
export interface PrivateValue {
  /** In its own file. Other files get their name for it from `use`. */
  readonly name: string;
  readonly home: CodeFile;
}

/** What the layout tells a file about itself and the other files. */
export interface Placement {
  readonly path: string;
  /** Every name that the output exports. No file may use one for anything else. */
  readonly exportedNames: ReadonlySet<string>;
  readonly holdsOnlyTypes: boolean;
  readonly runtimeModule: string;
  /** Whether other generated files are imported as namespaces. */
  readonly importsWhole: boolean;
  readonly homeOf: (item: ModelItem) => CodeFile;
  /** The path of the file that exports a generated name. */
  readonly exporterOf: (section: Section, name: string) => string;
  /** Under an adapter: the exported name of the scalar table, and the path of its file. */
  readonly scalarTable: { readonly name: string; readonly path: string } | undefined;
  /** How this file imports another generated file, given its path. */
  readonly specifierOfFile: (path: string) => string;
  /** How this file imports a module that the config names. */
  readonly specifierOfModule: (module: string) => string;
}

/** In a user's type, such as `Record<string, File>`, these mean the global and not a schema type. */
const GLOBALS = new Set(
  `Array Awaited AsyncIterable Blob Date Exclude Extract File Map NonNullable Omit Partial Pick Promise
  Readonly ReadonlyArray Record Required Set URL Uint8Array`.split(/\s+/),
);

export class CodeFile {
  readonly #placement: Placement;
  readonly #exported: ReadonlySet<string>;
  readonly #declared = new Set(LOCAL_NAMES);
  /** The names in `#declared` that are kept free because the code means the global. */
  readonly #globals = new Set<string>();
  readonly #imports = new Imports();
  readonly #runtimeValues = new Map<string, string>();
  readonly #runtimeTypes = new Map<string, string>();
  /** The generated files that are imported as namespaces, by path. */
  readonly #namespaces = new Map<string, { readonly local: string; isType: boolean }>();
  #statements: string[] = [];
  /** Which statement declares each private value. */
  readonly #positions = new Map<PrivateValue, number>();
  /** The private values that other files import. */
  readonly #shared = new Set<PrivateValue>();

  constructor(placement: Placement) {
    this.#placement = placement;
    this.#exported = placement.exportedNames;
  }

  /** A `.d.ts` has no code to run, so a value that it declared would not exist. */
  get holdsOnlyTypes(): boolean {
    return this.#placement.holdsOnlyTypes;
  }

  get isEmpty(): boolean {
    return this.#statements.length === 0;
  }

  get sharesPrivateValues(): boolean {
    return this.#shared.size > 0;
  }

  /** The file for an item's code. That is this file, unless the output is colocated. */
  homeOf(item: ModelItem): CodeFile {
    return this.#placement.homeOf(item);
  }

  /** Appends a top-level statement. If it `declares` a value, it gains `export` where needed. */
  add(statement: string, declares?: PrivateValue): void {
    if (declares) this.#positions.set(declares, this.#statements.length);
    this.#statements.push(statement);
  }

  /** Like `declare`, for a value that other generated files may `use`. */
  define(wanted: string): PrivateValue {
    return { name: this.declare(wanted), home: this };
  }

  use(value: PrivateValue): string {
    const { name, home } = value;
    if (home === this) return name;
    home.#shared.add(value);
    const specifier = this.#placement.specifierOfFile(home.#placement.path);
    return this.#imports.add(specifier, name, false, () => this.declare(name));
  }

  /** Reserves a name for a declaration of the emitter's own. It gains a `_` if it is taken. */
  declare(wanted: string): string {
    return takeFreeName(wanted, this.#declared, this.#exported);
  }

  /** A generated type. */
  type({ name }: { readonly name: string }): string {
    return this.#fromSection("types", name, true);
  }

  /** A generated value: an enum's object, a marshaler, or an operation's constant or function. */
  value(section: Section, name: string): string {
    return this.#fromSection(section, name, false);
  }

  /** The table of converted scalars, which only an output with an `adapter` has. */
  scalarTable(): string {
    const { scalarTable, specifierOfFile, path: ownPath } = this.#placement;
    if (!scalarTable) throw new Error('There is no scalar table, since "adapter" is not set.');
    const { name } = scalarTable;
    if (scalarTable.path === ownPath) return name;
    return this.#imports.add(specifierOfFile(scalarTable.path), name, false, () => name);
  }

  runtime(name: string): string {
    return this.#fromRuntime(name, false);
  }

  runtimeType(name: string): string {
    return this.#fromRuntime(name, true);
  }

  /** A value from any module, which is relative to the output if it is a file. */
  import(target: Imported): string {
    return this.#external(target, false);
  }

  importType(target: Imported): string {
    return this.#external(target, true);
  }

  /** A global such as `Date`, or `globalThis.Date` if something in this file has that name. */
  global(name: string): string {
    const isHidden =
      this.#exported.has(name) || (this.#declared.has(name) && !this.#globals.has(name));
    if (isHidden) return `globalThis.${name}`;
    this.#globals.add(name);
    this.#declared.add(name);
    return name;
  }

  /** A type as the user wrote it, which may name globals and generated types. */
  userType(text: string): string {
    return text.replace(/"[^"]*"|'[^']*'|`[^`]*`|(?<![\w$.])[A-Z][\w$]*(?![\w$]|\??:)/g, (word) => {
      const isGenerated = this.#exported.has(word) && !GLOBALS.has(word);
      return isGenerated ? this.type({ name: word }) : this.global(word);
    });
  }

  /** What has been added since the last call. */
  flush(): { imports: string[]; code: string } {
    const statements = this.#statements;
    for (const [value, position] of this.#positions) {
      if (this.#shared.has(value)) statements[position] = `export ${statements[position]}`;
    }
    this.#statements = [];
    this.#positions.clear();
    const namespaces = [...this.#namespaces].map(
      ([file, { local, isType }]) =>
        `import ${isType ? "type " : ""}* as ${local} from "${this.#placement.specifierOfFile(file)}";`,
    );
    return {
      imports: [...this.#imports.print(), ...namespaces.sort()],
      // Unlike `join`, this copies nothing. The text is copied once, when the whole file is read.
      code: statements.length > 0 ? statements.reduce((code, next) => `${code}\n\n${next}`) : "",
    };
  }

  // By far the most frequent request, so it has a cache of its own.
  #fromRuntime(name: string, isType: boolean): string {
    const known = isType ? this.#runtimeTypes : this.#runtimeValues;
    let local = known.get(name);
    if (local === undefined) {
      local = this.#external({ module: this.#placement.runtimeModule, name }, isType);
      known.set(name, local);
    }
    return local;
  }

  #fromSection(section: Section, name: string, isType: boolean): string {
    const placement = this.#placement;
    const exporter = placement.exporterOf(section, name);
    if (exporter === placement.path) return name;
    if (!placement.importsWhole)
      return this.#imports.add(placement.specifierOfFile(exporter), name, isType, () => name);
    let namespace = this.#namespaces.get(exporter);
    if (!namespace)
      this.#namespaces.set(exporter, (namespace = { local: this.declare(section), isType }));
    namespace.isType &&= isType;
    return `${namespace.local}.${name}`;
  }

  #external({ module, name, prefix = "", suffix = "" }: Imported, isType: boolean): string {
    const wanted =
      name === "default" ? path.basename(module).replace(/\..*|\W|^\d+/g, "") || "imported" : name;
    const local = this.#imports.add(this.#placement.specifierOfModule(module), name, isType, () =>
      this.declare(wanted),
    );
    if (!isType || prefix + suffix === "") return local + suffix;
    return this.userType(prefix) + local + this.userType(suffix);
  }
}
