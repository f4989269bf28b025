import { expect, test } from "@jest/globals";
import { generate } from "../support/generate.ts";
import { start } from "./helpers.ts";

test("descriptions, deprecations and the comments above definitions become JSDoc", async () => {
  const { files } = await generate({
    schema: `
      "How one feels." enum Mood { "Happy." GLAD OLD @deprecated(reason: "Use GLAD.") }
      "A person." type User { "What to call them." name: String @deprecated(reason: "Use id.") mood: Mood }
      type Query { user(id: ID): User }`,
    documents: `# A licence.

      # Gets one user.
      # @genqlient(omitempty: true)
      query GetUser(
        # Whom to get.
        $id: ID
      ) { user(id: $id) { mood ...Name } }

      # Enough for a label.
      fragment Name on User { name }`,
  });
  expect(files["api/operations.ts"]).toContain("/** Gets one user. */\nexport function getUser(");
  for (const doc of [
    "/** How one feels. */\nexport type Mood",
    '  /** Happy. */\n  GLAD: "GLAD",\n  /** @deprecated Use GLAD. */\n  OLD: "OLD",',
    "  /**\n   * What to call them.\n   * @deprecated Use id.\n   */\n  name: string | null;",
    "  /** Whom to get. */\n  id?: string | null | undefined;",
    " * Enough for a label.\n *\n * The fields of fragment `Name`.\n */\nexport interface Name",
    " * A person.\n *\n * The `User` at `user` in `GetUser`.\n */\nexport interface GetUserUser",
  ]) {
    expect(files["api/types.ts"]).toContain(doc);
  }
});

test("text from a schema or a comment stays text", async () => {
  const hostile = [
    "*/ export const leaked = 1; /*",
    "@ts-expect-error",
    "a\u2028*/ b",
    "ends with *",
    "/ starts",
    "*\n/",
  ];
  const fields = hostile.map(
    (text, index) =>
      `${JSON.stringify(text)} f${index}: Int @deprecated(reason: ${JSON.stringify(text)}) ${JSON.stringify(text)} g${index}: Int`,
  );
  const { api, compile } = await start({
    schema: `type Query { ${fields.join("\n")} }`,
    documents: `# ${hostile[0]}\nquery Q { ${hostile.map((_, index) => `f${index} g${index}`).join(" ")} }`,
  });
  compile();
  expect(api.leaked).toBeUndefined();
});
