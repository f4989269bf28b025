import { expect, test } from "@jest/globals";
import { generate, generationError } from "../support/generate.ts";
import { CENTS, start, viaJSON } from "./helpers.ts";

const schema = `
  scalar Stamp scalar Cents
  enum Role { ADMIN }
  input Edit { id: ID! display_name: String age: Int active: Boolean tags: [String!] size: Int! = 6 at: Stamp inner: Edit }
  type User { id: ID! display_name: String role: Role seen: Stamp visits: [Stamp!]! price: Cents pet: Pet! }
  type Pet { name: String! age: Int! }
  union Any = User | Pet
  interface Aged { age: Int! }
  type Cat implements Aged { age: Int! } type Dog implements Aged { age: Int! }
  union Animal = Cat | Dog
  type Query { user: User! edit(input: Edit, note: String, count: Int): Int animal: Animal aged: Aged }`;
const at = "2026-01-02T03:04:05.000Z";
const user = {
  id: "1",
  display_name: "Ada",
  role: "ADMIN",
  seen: at,
  visits: [at],
  price: "5",
  pet: { name: "Rex", age: 3 },
};
const files = {
  ...CENTS.files,
  "api/ids.ts":
    'export type UserID = string & { brand: "user" }; export interface Pet { name: string }',
};
const config = { bindings: { Stamp: "Date", Cents: CENTS.binding } };
const run = (documents: string, more = {}) =>
  start({ schema, documents, files, config: { ...config, ...more } }, { user });

test("a comment applies to the outermost nodes on the next line of code", async () => {
  const { compile } = await run(`
    # @genqlient(typename: "Reply")

    # Another comment.
    query Q { user { id }
      # @genqlient(typename: "Owner")
      a: user { pet { name } } b: user { pet { name } }
      c: user { id }
    }`);
  compile(`
    same<api.Reply, { user: api.ReplyUser; a: api.Owner; b: api.Owner; c: api.ReplyCUser }>(true);
    same<api.Owner, { pet: api.OwnerPet }>(true);
    void api.unmarshalReply;`);
});

test("typename is reusable for equal selections, and names scalars, enums and inputs too", async () => {
  const { compile } = await run(`
    query Q(
      # @genqlient(typename: "Change")
      $input: Edit
    ) {
      edit(input: $input)
      # @genqlient(typename: "Person")
      user { id display_name }
      # @genqlient(typename: "Person")
      other: user { ...Name id }
      third: user {
        # @genqlient(typename: "Key")
        id
        # @genqlient(typename: "Rank")
        role
        # @genqlient(typename: "RawStamp", bind: "-")
        seen
      }
    }
    fragment Name on User { display_name }`);
  compile(`
    same<api.QResponse["other"], api.Person>(true);
    same<[api.Key, api.Rank, api.RawStamp], [string, "ADMIN", unknown]>(true);
    same<api.QVariables["input"], api.Change | null | undefined>(true);
    void [api.Rank.ADMIN, api.marshalChange];`);
});

test("one typename for two shapes is the same error in either order of files", async () => {
  const a = 'query A {\n# @genqlient(typename: "Piece")\nuser { pet { name } } }';
  const b = 'query B {\n# @genqlient(typename: "Piece")\nuser { id } }';
  const message = await generationError({ schema, documents: { "a.graphql": a, "b.graphql": b } });
  expect(message).toMatch(/a.graphql:2:14.*two different shapes.*b.graphql:2:14/s);
  expect(await generationError({ schema, documents: { "b.graphql": b, "a.graphql": a } })).toBe(
    message,
  );
});

test("alias renames a property or a variable with nothing on the wire, and beats casing", async () => {
  const { api, client, exchanges, compile } = await run(
    `# @genqlient(for: "Edit.age", alias: "years_old")
    query Q(
      # @genqlient(alias: "change")
      $the_input: Edit
    ) {
      edit(input: $the_input)
      user {
        # @genqlient(alias: "shown \\"*/ as")
        display_name
        full_name: display_name
      }
    }`,
    { casing: "camelCase" },
  );
  compile("same<api.QUser, { 'shown \"*/ as': string | null; fullName: string | null }>(true);");
  const data = await api.q(client, { change: { id: "1", years_old: 3, displayName: "A" } });
  expect(data.user).toStrictEqual({ 'shown "*/ as': "Ada", fullName: "Ada" });
  expect(exchanges[0]?.variables).toStrictEqual({
    the_input: { id: "1", age: 3, display_name: "A" },
  });
  expect(exchanges[0]?.query).toContain("user { display_name full_name: display_name }");
  expect(api.marshalQResponse(data)).toEqual(exchanges[0]?.reply.data);
});

test("two fragments may give one field different names or types, and both hold", async () => {
  const { api, client, compile } = await run(`
    query Q { user { ...Cost ...Fee ...Raw } }
    fragment Cost on User {
      # @genqlient(alias: "cost")
      price
      # @genqlient(alias: "animal")
      pet { name }
    }
    fragment Fee on User { price pet { age } }
    fragment Raw on User {
      # @genqlient(alias: "raw", bind: "string")
      price
    }`);
  compile("accepts<api.Cost & api.Fee & api.Raw>(null as unknown as api.QUser);");
  const data = await api.q(client);
  expect(data.user).toStrictEqual({
    cost: { cents: 5 },
    price: { cents: 5 },
    raw: "5",
    animal: user.pet,
    pet: user.pet,
  });
  expect(api.calls).toEqual([["5"]]);
  expect(api.unmarshalQResponse(viaJSON(api.marshalQResponse(data)))).toStrictEqual(data);
});

test("bind gives the whole field a type, and borrows a binding's codec", async () => {
  const { api, client, compile, exchanges } = await run(`query Q(
    # @genqlient(bind: "bigint")
    $count: Int
  ) {
    edit(count: $count)
    user {
      # @genqlient(bind: "./ids#UserID")
      id
      # @genqlient(bind: "-")
      seen
      # @genqlient(bind: "string[]")
      visits
      # @genqlient(bind: "readonly string[]")
      frozen: visits
      # @genqlient(bind: "./cents#Cents")
      price
      # @genqlient(bind: "./ids#Pet")
      pet { name }
    }
  }`);
  compile(`
    import type { Pet, UserID } from "./api/ids.js";
    import type { Cents } from "./api/cents.js";
    same<api.QUser, { id: UserID; seen: unknown; visits: string[]; frozen: readonly string[]; price: Cents | null; pet: Pet }>(true);`);
  expect((await api.q(client, { count: 7n })).user).toStrictEqual({
    id: "1",
    seen: at,
    visits: [at],
    frozen: [at],
    price: { cents: 5 },
    pet: { name: "Rex" },
  });
  expect(exchanges[0]?.variables).toStrictEqual({ count: 7 });
});

const empty = { display_name: "", age: 0, active: false, tags: [], size: 0, at: null };
const edit = "($input: Edit, $note: String) { edit(input: $input, note: $note) }";

test("omitempty cascades to optional inputs at any depth, for its own operation alone", async () => {
  const { api, client, exchanges, compile } = await run(`
    # @genqlient(omitempty: true)
    query Zero${edit}
    # @genqlient(omitempty: true, pointer: true)
    query Pointer${edit}
    # @genqlient(pointer: true)
    query Plain${edit}`);
  compile();
  const variables = { note: "", input: { id: "", ...empty, inner: { id: "2", ...empty, age: 1 } } };
  for (const name of ["zero", "pointer", "plain"]) await api[name](client, variables);
  const kept = { display_name: "", age: 0, active: false, size: 0 };
  expect(exchanges.map((each) => each.variables)).toStrictEqual([
    { input: { id: "", inner: { id: "2", age: 1 } } },
    { note: "", input: { id: "", ...kept, inner: { id: "2", ...kept, age: 1 } } },
    variables,
  ]);
  expect(api.marshalEdit(variables.input)).toStrictEqual(variables.input);
});

test("a node's own option beats for, which beats the cascade", async () => {
  const { api, client, exchanges, compile } = await run(`
    # @genqlient(omitempty: true, bind: "-")
    # @genqlient(for: "Edit.age", omitempty: false)
    # @genqlient(for: "Edit.active", pointer: true)
    # @genqlient(for: "User.seen", bind: "string", alias: "last")
    query Q(
      $input: Edit
      # @genqlient(omitempty: false)
      $note: String
    ) {
      edit(input: $input, note: $note)
      user {
        seen price
        # @genqlient(bind: "Date", alias: "when")
        again: seen
      }
    }`);
  compile("same<api.QUser, { last: string | null; price: unknown; when: Date | null }>(true);");
  const data = await api.q(client, { note: "", input: { id: "1", ...empty } });
  expect(exchanges[0]?.variables).toStrictEqual({
    note: "",
    input: { id: "1", age: 0, active: false },
  });
  expect(data.user).toStrictEqual({ last: at, price: "5", when: new Date(at) });
});

test("omitempty on a variable does not reach into its input", async () => {
  const { api, client, exchanges } = await run(`query Q(
    # @genqlient(omitempty: true)
    $input: Edit, $note: String
    $count: Int
  ) { edit(input: $input, note: $note, count: $count) }`);
  await api.q(client, { input: { id: "1", age: 0 }, note: "", count: 0 });
  expect(exchanges[0]?.variables).toStrictEqual({ input: { id: "1", age: 0 }, count: 0 });
});

test("for reaches into the fragments that an operation spreads", async () => {
  const { api, client } = await run(`
    # @genqlient(for: "Pet.name", alias: "called")
    query Q { user { ...WithPet } }
    fragment WithPet on User { pet { name } }`);
  expect(await api.q(client)).toStrictEqual({ user: { pet: { called: "Rex" } } });
});

test("a typename on a variable lets one operation shape an input its own way", async () => {
  const { compile } = await run(`
    # @genqlient(for: "Edit.inner", typename: "Own")
    # @genqlient(for: "Edit.age", alias: "years")
    query A(
      # @genqlient(typename: "Own")
      $input: Edit
    ) { edit(input: $input) }
    query B($input: Edit) { edit(input: $input) }`);
  compile(`
    accepts<api.Own>({ id: "1", inner: { id: "2", years: 1 } });
    accepts<api.Edit>({ id: "1", age: 1 });`);
});

test("flatten, struct and a bare marker change nothing", async () => {
  const documents = `# @genqlient
    query Q {
      # @genqlient(flatten: true)
      user { ...Key }
      # @genqlient(flatten: true, struct: true)
      animal { ...Age }
      # @genqlient(struct: true)
      aged { age }
      # @genqlient
    }
    fragment Key on User { id }
    fragment Age on Aged { age }`;
  const plain = await generate({ schema, documents: documents.replace(/#.*/g, "") });
  expect((await generate({ schema, documents })).code).toBe(plain.code);
});
