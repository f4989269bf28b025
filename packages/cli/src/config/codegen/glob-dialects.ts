// Versions of the runner disagree about brackets in a pattern, which many web frameworks put in the
// names of folders. This rewrites a pattern so that tinyglobby reads it as one of them does.
//
//   Pattern              globby           node              forgiving
//   app/(shop)/*.ts      app/shop/        app/(shop)/       app/(shop)/
//   app/(a|b)/*.ts       app/a/, app/b/   app/(a|b)/        app/a/, app/b/
//   *.(ts|tsx)           either ending    either ending     either ending
//   app/[id]/*.ts        [id], i or d     i or d            [id], i or d

/** The runner has globby until version 8, and then Node's own. With no runner, we are forgiving. */
export type GlobDialect = "globby" | "node" | "forgiving";

/** Not `!(a)`, `@(a|b)` and the like, which every dialect reads alike. */
const PARENTHESES = /(?<![?*+@!])\([^()]*\)/g;

function asNodeReadsIt(pattern: string, role: "wanted" | "ignored"): string {
  const isChoice = (group: string, offset: number): boolean =>
    role === "wanted" && group.includes("|") && offset + group.length === pattern.length;
  return (
    pattern
      .replace(PARENTHESES, (group, offset: number) =>
        isChoice(group, offset) ? group : group.replace(/[()|]/g, "\\$&"),
      )
      // tinyglobby also tries `[id]` as a name, unless it has a range in it, as `[idd-d]` has.
      .replace(/\[(\w*)(\w)\]/g, "[$1$2$2-$2]")
      // Like `*`, `!(a)` does not match a hidden name.
      .replace(/(?<=^|\/)(?=!\()/g, "(?![.])")
  );
}

export function asGlob(pattern: string, dialect: GlobDialect, role: "wanted" | "ignored"): string {
  switch (dialect) {
    case "globby":
      return pattern;
    case "node":
      return asNodeReadsIt(pattern, role);
    case "forgiving":
      return pattern.replace(PARENTHESES, (group) =>
        group.includes("|") ? group : group.replace(/[()]/g, "\\$&"),
      );
  }
}
