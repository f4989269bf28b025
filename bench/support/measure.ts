export interface Context {
  /** An empty folder of the measure's own. */
  readonly dir: string;
  readonly runs: number;
}

export interface Measure {
  readonly title: string;
  readonly needsCorpus: boolean;
  /** Resolves to Markdown. */
  readonly run: (context: Context) => Promise<string>;
}
