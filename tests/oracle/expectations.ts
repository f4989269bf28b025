/** What the options in force should do, said without any of the generator's code. */
export interface Expectations {
  readonly property: (key: string) => string;
  /** What a nullable value becomes. */
  readonly nullable: (value: unknown, side: "input" | "output") => unknown;
  /** Whether an optional input with this value is left out. */
  readonly isOmitted: (value: unknown) => boolean;
}

export const NO_OPTIONS: Expectations = {
  property: (key) => key,
  nullable: (value) => value,
  isOmitted: () => false,
};
