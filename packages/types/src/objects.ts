// Prints the interface of a result, an input or an operation's variables.
import {
  block,
  commented,
  docComment,
  interfaceDeclaration,
  propertyKey,
  reused,
  type Code,
  type CodeFile,
  type Field,
  type Model,
  type ObjectDeclaration,
  type TypePrinter,
} from "@typeqlient/core";
import { inheritedType } from "./inherited-keys.js";
import { OneOfPrinter } from "./one-of.js";

export class ObjectPrinter {
  readonly #file: CodeFile;
  readonly #types: TypePrinter;
  readonly #oneOfs: OneOfPrinter;
  /** By description, which is repeated wherever its field is selected. */
  readonly #comments = new Map<string, Code>();

  readonly #prefersAliases: boolean;
  readonly #modifier: string;

  constructor(model: Model, file: CodeFile, types: TypePrinter) {
    this.#prefersAliases = model.adapter === "apollo";
    this.#modifier = model.compat?.immutableTypes ? "readonly " : "";
    this.#file = file;
    this.#types = types;
    this.#oneOfs = new OneOfPrinter(file, types, this.#modifier);
  }

  print(object: ObjectDeclaration): Code {
    const { name, role, fields, ownFields, bases, unsentFields } = object;
    if (object.oneOf) return this.#oneOfs.print(object);
    if (role === "variables" && fields.length === 0 && !unsentFields) {
      return `export type ${name} = ${this.#file.global("Record")}<string, never>;`;
    }
    const isInput = role === "input" || role === "variables";
    const lines: Code[] = [];
    const members = this.#prefersAliases ? fields : ownFields;
    for (let index = 0; index < members.length; index++) {
      const field = members[index] as Field;
      const comment = this.#comment(field);
      if (comment !== undefined) lines.push(comment);
      lines.push(
        isInput
          ? this.#inputField(field)
          : this.#field(field, this.#types.print(field.type, "output")),
      );
    }
    unsentFields?.forEach((field) => lines.push(this.#unsentField(field)));
    // An interface has no index signature, so Apollo's `cache.identify` and `useFragment` refuse it.
    if (this.#prefersAliases && !isInput) return block(`export type ${name} = {`, lines, "};");
    const parents =
      bases.length > 0 ? [...new Set(bases.map((base) => this.#file.type(base)))] : [];
    return interfaceDeclaration(`export interface ${name}`, parents, lines);
  }

  #inputField(field: Field): string {
    const type = this.#types.print(field.type, "input");
    if (!field.optional) return this.#field(field, type);
    // Lets callers pass `undefined` under `exactOptionalPropertyTypes`.
    const optional = this.#types.orUndefined(type);
    const inherited = type === "unknown" ? undefined : inheritedType(field.property, this.#file);
    return this.#field(field, inherited ? `${optional} | ${inherited}` : optional);
  }

  #unsentField(field: Field): Code {
    const notes = [field.description, "The request does not use it, so it is not sent."];
    const description = notes.filter(Boolean).join("\n\n");
    return commented(docComment({ ...field, description }), this.#inputField(field));
  }

  #field({ property, optional }: Field, type: string): string {
    return `${this.#modifier}${propertyKey(property)}${optional ? "?: " : ": "}${type};`;
  }

  #comment(field: Field): Code | undefined {
    const { description, deprecationReason } = field;
    if (deprecationReason !== undefined) return docComment(field);
    if (description === undefined) return undefined;
    let comment = this.#comments.get(description);
    if (comment === undefined) {
      comment = docComment(field);
      if (comment !== undefined) this.#comments.set(description, (comment = reused(comment)));
    }
    return comment;
  }
}
