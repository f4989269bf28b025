import { expect, test } from "@jest/globals";
import { generationError } from "../support/generate.ts";
import { start } from "./helpers.ts";

const TABLES = 35;

function table(index: number): string {
  const [name, parent, child] = [0, 1, 7].map((step) => `table_${(index + step) % TABLES}`);
  return `
    type ${name} { id: Int! created_at: timestamptz! extra_data: jsonb parent_row: ${parent} child_rows: [${child}!]! }
    type ${name}_mutation_response { affected_rows: Int! returning: [${name}!]! }
    enum ${name}_constraint { ${name}_pkey }
    enum ${name}_update_column { created_at extra_data }
    input ${name}_bool_exp {
      _and: [${name}_bool_exp!] _or: [${name}_bool_exp!] _not: ${name}_bool_exp
      created_at: timestamptz_comparison_exp extra_data: jsonb_comparison_exp
      parent_row: ${parent}_bool_exp child_rows: ${child}_bool_exp
    }
    input ${name}_insert_input {
      id: Int created_at: timestamptz extra_data: jsonb
      parent_row: ${parent}_obj_rel_insert_input child_rows: ${child}_arr_rel_insert_input
    }
    input ${name}_obj_rel_insert_input { data: ${name}_insert_input! on_conflict: ${name}_on_conflict }
    input ${name}_arr_rel_insert_input { data: [${name}_insert_input!]! on_conflict: ${name}_on_conflict }
    input ${name}_on_conflict { constraint: ${name}_constraint! update_columns: [${name}_update_column!]! = [] where: ${name}_bool_exp }
    extend type Mutation { insert_${name}(objects: [${name}_insert_input!]!, on_conflict: ${name}_on_conflict): ${name}_mutation_response }`;
}

const schema = `
  scalar timestamptz scalar jsonb
  input timestamptz_comparison_exp { _gt: timestamptz _in: [timestamptz!] _is_null: Boolean }
  input jsonb_comparison_exp { _contains: jsonb _has_key: String }
  type Query { ok: Boolean } type Mutation { ok: Boolean }
  ${Array.from({ length: TABLES }, (_, index) => table(index)).join("")}`;
const documents = `mutation Insert($new_rows: [table_0_insert_input!]!, $on_conflict: table_0_on_conflict) {
  insert_table_0(objects: $new_rows, on_conflict: $on_conflict) { affected_rows returning { created_at extra_data } } }`;
const bindings = { timestamptz: "Date", jsonb: "unknown" };

const at = "2026-01-02T03:04:05.000Z";
const json = { snake_key: { camelKey: [{ deep_key: 1 }] } };
const root = {
  insert_table_0: {
    affected_rows: 1,
    returning: [{ created_at: "2026-01-02T03:04:05+00:00", extra_data: json }],
  },
};

test("a mutation on 35 linked tables sends only the keys that were set", async () => {
  const { api, client, compile, exchanges } = await start(
    { schema, documents, config: { bindings } },
    root,
  );
  compile("void api.insert(client, { new_rows: [{ parent_row: { data: { id: 1 } } }] });");
  await api.insert(client, { new_rows: [{ parent_row: { data: { created_at: new Date(at) } } }] });
  expect(exchanges[0]?.variables).toStrictEqual({
    new_rows: [{ parent_row: { data: { created_at: at } } }],
  });
});

test("with camelCase the caller writes no snake_case key, and JSON keeps its own", async () => {
  const { api, client, compile, exchanges } = await start(
    { schema, documents, config: { bindings, casing: "camelCase" } },
    root,
  );
  compile(`
    void api.insert(client, { newRows: [{ childRows: { data: [] } }] }).then((data) => data.insertTable0?.affectedRows);
    // @ts-expect-error
    void api.insert(client, { newRows: [{ created_at: new Date() }] });`);
  const data = await api.insert(client, {
    newRows: [{ extraData: json, childRows: { data: [{ createdAt: null }] } }],
    onConflict: {
      constraint: "table_0_pkey",
      where: {
        _not: { _or: [{ parentRow: { createdAt: { _isNull: false, _in: [new Date(at)] } } }] },
      },
    },
  });
  expect(exchanges[0]?.variables).toStrictEqual({
    new_rows: [{ extra_data: json, child_rows: { data: [{ created_at: null }] } }],
    on_conflict: {
      constraint: "table_0_pkey",
      where: { _not: { _or: [{ parent_row: { created_at: { _is_null: false, _in: [at] } } }] } },
    },
  });
  expect(data).toStrictEqual({
    insertTable0: { affectedRows: 1, returning: [{ createdAt: new Date(at), extraData: json }] },
  });
});

test("two keys of an input that recase to one name are an error", async () => {
  const message = await generationError({
    schema: "input In { user_id: ID userId: ID } type Query { n(in: In): Int }",
    documents: "query Q($in: In) { n(in: $in) }",
    config: { casing: "camelCase" },
  });
  expect(message).toContain(
    'operations.graphql:1:9: "user_id" and "userId" in input In would both be the property "userId".',
  );
});
