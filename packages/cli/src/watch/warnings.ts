// A warning is printed when it first applies, and not again on every save.

/** Runs `action`, and adds our warnings to `warnings` where the core would print them. */
export async function collectWarnings<T>(warnings: string[], action: () => Promise<T>): Promise<T> {
  const { warn } = console;
  console.warn = (...parts: unknown[]): void => {
    const [text] = parts;
    if (typeof text === "string" && text.startsWith("typeqlient: ")) warnings.push(text);
    else warn(...parts);
  };
  try {
    return await action();
  } finally {
    console.warn = warn;
  }
}

/** An edit above its place moves a warning, and does not make it a new one. */
function identityOf(warning: string): string {
  return warning.replace(/:\d+:\d+: /, ": ");
}

/** Prints those that are not in `shown`, and brings that up to date. */
export function printNewWarnings(
  warnings: readonly string[],
  shown: Set<string>,
  hasFailed: boolean,
): void {
  for (const warning of new Set(warnings))
    if (!shown.has(identityOf(warning))) console.warn(warning);
  // A failed run stops before it has found all of its warnings.
  if (!hasFailed) shown.clear();
  for (const warning of warnings) shown.add(identityOf(warning));
}
