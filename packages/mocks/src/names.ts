// The names that mocks declare. Each is reserved in the file when it is first asked for.
import { capitalize, type CodeFile } from "@typeqlient/core";

interface Named {
  readonly name: string;
}

export class Names {
  readonly #file: CodeFile;
  readonly #declared = new Map<string, string>();

  constructor(file: CodeFile) {
    this.#file = file;
  }

  /** A name that is wanted whatever the model holds. */
  fixed(name: string): string {
    return this.of({ name }, "fixed", name);
  }

  /** The name of what plays `role` for `owner`. */
  of(owner: Named, role: string, wanted: string): string {
    const key = `${role} ${owner.name}`;
    let name = this.#declared.get(key);
    if (name === undefined) this.#declared.set(key, (name = this.#file.declare(wanted)));
    return name;
  }

  overrides(type: Named): string {
    return this.of(type, "overrides", `${type.name}Overrides`);
  }

  filler(type: Named): string {
    return this.of(type, "filler", `fill${capitalize(type.name)}`);
  }
}
