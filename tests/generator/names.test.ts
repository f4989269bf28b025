import { expect, test } from "@jest/globals";
import { generate } from "../support/generate.ts";
import { start, thrownBy, viaJSON } from "./helpers.ts";

test("function names have their first word in lower case", async () => {
  const names = {
    GetUser: "getUser",
    APIKeys: "apiKeys",
    URL: "url",
    IDs: "ids",
    S3Bucket: "s3Bucket",
    GET_ALL: "get_ALL",
    Delete: "delete_",
    Then: "then_",
    _x: "_x",
  };
  const documents = Object.keys(names)
    .map((name) => `query ${name} { n }`)
    .join("\n");
  const { api, compile } = await start({ schema: "type Query { n: Int }", documents });
  compile();
  const functions = Object.keys(api).filter((name) => !/marshal|Operation$/.test(name));
  expect(functions.sort()).toEqual(Object.values(names).sort());
});

test("two paths that join to one name are both spelled with underscores", async () => {
  const { compile, code } = await generate({
    schema:
      "type Query { top: Top! topShelf: Board! } type Top { shelf: Board! } type Board { width: Int! depth: Int! }",
    documents: "query Q { top { shelf { width } } topShelf { depth } }",
  });
  compile(`
    same<api.Q_top_shelf, { width: number }>(true);
    same<api.Q_topShelf, { depth: number }>(true);`);
  expect(code).not.toContain("QTopShelfBoard");
});

const projects = `
  type Query { project: Project role(of: filter): role response: Response }
  type Project { status: Status lead: Lead }
  type Status { id: ID! name: String! }
  type Lead { id: ID! }
  type Response { id: ID! }
  enum role { ADMIN }
  input filter { id: ID }`;

test("a name goes to a typename, then to the schema, then to a fragment, then to a path", async () => {
  const { compile } = await generate({
    schema: projects,
    documents: `
      query Q($of: filter) {
        project { ...Project }
        other: project { status { ...ProjectStatus } lead { ...Role ...ProjectLead } }
        role(of: $of)
        response { id }
        # @genqlient(typename: "Filter")
        named: response { id }
      }
      fragment Project on Project { status { id } lead { id } }
      fragment ProjectStatus on Status { name }
      fragment ProjectLead on Lead { id }
      fragment Role on Lead { id }`,
  });
  compile(`
    same<api.ProjectStatus, { name: string }>(true);
    same<api.Project_status, { id: string }>(true);
    same<api.Project["lead"], api.ProjectLead | null>(true);
    same<api.Role, "ADMIN">(true);
    same<api.Role_, { id: string }>(true);
    same<api.Filter, { id: string }>(true);
    same<api.QVariables["of"], api.Filter_ | null | undefined>(true);
    same<api.QResponse["response"], api.Q_response | null>(true);
    void [api.unmarshalProjectLead, api.marshalFilter_, api.unmarshalRole_];`);
});

test("a selection shares its name with a fragment that it equals", async () => {
  const { compile, code } = await generate({
    schema: projects,
    documents: `
      query Q { project { ...Project } }
      fragment Project on Project { status { ...ProjectStatus } lead { id ...ProjectLead } }
      fragment ProjectStatus on Status { name }
      fragment ProjectLead on Lead { id }`,
  });
  compile();
  expect(code).not.toContain("Project_");
});

test("enum values keep their spelling, and an unknown one passes through", async () => {
  const schema = "enum Size { BIG big _ _04 LOW_END LOW__END } type Query { size: Size! }";
  const { api, compile } = await start({ schema, documents: "query Q { size }" });
  compile(`
    same<api.QResponse["size"], "BIG" | "big" | "_" | "_04" | "LOW_END" | "LOW__END">(true);
    accepts<api.Size>(api.Size.LOW__END);`);
  expect(Object.entries(api.Size).filter(([key, value]) => key === value)).toHaveLength(6);
  expect(api.unmarshalQResponse({ size: "HUGE" })).toEqual({ size: "HUGE" });
});

test("keywords and near-identical keys keep their names", async () => {
  const { api, client, compile, exchanges } = await start(
    {
      schema:
        "type Query { find(a: Int, b: Int, c: Int): Box } type Box { size: Int Size: Int _size: Int typename: String }",
      documents: `query delete($class: Int, $client: Int, $data: Int) {
        find(a: $class, b: $client, c: $data) { __typename typename size Size _size } }`,
    },
    { find: { size: 1, Size: 2, _size: 3, typename: "t" } },
  );
  compile();
  const variables = { class: 1, client: 2, data: 3 };
  expect(await api.delete_(client, variables)).toStrictEqual({
    find: { __typename: "Box", typename: "t", size: 1, Size: 2, _size: 3 },
  });
  expect(exchanges[0]?.variables).toEqual(variables);
});

test.each(["api/", "api.ts"])("schema and operation names shadow nothing in %s", async (output) => {
  const wide = Array.from({ length: 12 }, (_, index) => `T${index}`);
  const shadows = [
    "Promise",
    "Record",
    "Exclude",
    "Client",
    "Operation",
    "JSONObject",
    "RequestOptions",
    "Object",
    "Array",
    "UnknownTypename",
  ];
  const { api, client, compile } = await start(
    {
      output,
      schema: `
        scalar Stamp scalar Map
        enum Date { TODAY }
        ${shadows.map((name) => `enum ${name} { A }`).join(" ")}
        ${wide.map((name) => `type ${name} { n: Int }`).join(" ")}
        union Wide = ${wide.join("|")}
        type Query { at: Stamp! map: Map day: Date wide: Wide ${shadows.map((name) => `${name}: ${name}`).join(" ")} }`,
      documents: `
        query AsObject { at map day wide { ... on T1 { n } } ${shadows.join(" ")} }
        query ExecuteData { at } query Value { at } query Client { at } query MarshalValueVariables { at }`,
      config: { bindings: { Stamp: "Date", Map: "Record<string, number>" } },
    },
    { at: "2026-01-02T00:00:00Z" },
  );
  compile(`
    same<api.AsObjectResponse["at"], Date>(true);
    same<api.AsObjectResponse["map"], Record<string, number> | null>(true);
    same<api.AsObjectResponse["day"], api.Date | null>(true);`);
  for (const name of ["asObject", "executeData", "value", "client", "marshalValueVariables"]) {
    expect((await api[name](client)).at).toEqual(new Date("2026-01-02T00:00:00Z"));
  }
});

test("keys that every object inherits are plain data", async () => {
  const { api, client, compile, exchanges } = await start(
    {
      schema:
        "scalar Stamp input In { valueOf: Int at: Stamp } type Query { box(in: In): Box! } type Box { n: Int inner: Box }",
      documents: `query Q($__proto__: In, $off: Boolean!) {
        box(in: $__proto__) { __proto__: inner { n } constructor: n hasOwnProperty: n @skip(if: $off) } }`,
      config: { bindings: { Stamp: "Date" } },
    },
    { box: { n: 1, inner: { n: 2 } } },
  );
  compile();
  expect(Object.keys(api.marshalIn({}))).toEqual([]);
  const data = await api.q(client, JSON.parse('{ "__proto__": { "valueOf": 1 }, "off": true }'));
  expect(JSON.stringify(exchanges[0]?.variables)).toBe('{"__proto__":{"valueOf":1},"off":true}');
  expect(JSON.stringify(data)).toBe('{"box":{"__proto__":{"n":2},"constructor":1}}');
  expect(data.box.n).toBeUndefined();
  expect(JSON.stringify(api.unmarshalQResponse(viaJSON(api.marshalQResponse(data))))).toBe(
    JSON.stringify(data),
  );
  expect(JSON.stringify(api.unmarshalQResponse({ box: {} }))).toBe(
    '{"box":{"__proto__":null,"constructor":null}}',
  );
  expect(thrownBy(() => api.marshalQVariables({})).path).toBe("off");
});
