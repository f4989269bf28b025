import { expect, test } from "@jest/globals";
import { buildSchema, parse } from "graphql";
import { buildModel, walkFields, type FieldVisit, type Model } from "typeqlient/core";
import { SCHEMA } from "./helpers.ts";

async function modelOf(text: string, sdl = SCHEMA): Promise<Model> {
  const documents = [{ location: "operations.graphql", document: parse(text) }];
  return (await buildModel({ schema: buildSchema(sdl), documents })).model;
}

function visitsIn(model: Model, root = model.operations[0]!.response): FieldVisit[] {
  const visits: FieldVisit[] = [];
  walkFields(model, root, (visit) => visits.push(visit));
  return visits;
}

const pathsOf = (visits: FieldVisit[]): string[] => visits.map(({ path }) => path.join("."));

test("a field is visited once for each path, however many fragments select it", async () => {
  const model = await modelOf(`
    query Q { user { id ...A ...B } other: user { ...A } }
    fragment A on User { id friends { name } }
    fragment B on User { ...A friends { id } }`);
  expect(pathsOf(visitsIn(model))).toEqual([
    "user",
    "user.id",
    "user.friends",
    "user.friends.name",
    "user.friends.id",
    "other",
    "other.id",
    "other.friends",
    "other.friends.name",
  ]);
  const fragment = model.fragments.find(({ name }) => name === "A");
  expect(pathsOf(visitsIn(model, fragment?.type))).toEqual(["id", "friends", "friends.name"]);
});

test("variants share a visit, and the children of all of them are reached", async () => {
  const visits = visitsIn(
    await modelOf(`query Q { pets {
      name
      ... on Cat { person: keeper { id } }
      ... on Dog { person: owner { id name } }
    } }`),
  );
  expect(visits.map(({ path, parents }) => [path.join("."), parents.length])).toEqual([
    ["pets", 1],
    ["pets.__typename", 3],
    ["pets.name", 3],
    ["pets.person", 2],
    ["pets.person.id", 2],
    ["pets.person.name", 1],
  ]);
});

test("the path has response keys, and the field has its other names", async () => {
  const [, visit] = visitsIn(
    await modelOf(`query Q($on: Boolean!) { user {
      # @genqlient(alias: "title")
      label: name @include(if: $on)
    } }`),
  );
  expect(visit).toMatchObject({
    path: ["user", "label"],
    field: { key: "label", name: "name", property: "title", optional: true },
    parents: [{ graphqlType: "User" }],
  });
});

test("a __typename that the server does not send is not visited", async () => {
  const model = await modelOf(
    "query Q { cat { ...Named } } fragment Named on Pet { name ... on Dog { owner { id } } }",
    `${SCHEMA} extend type Query { cat: Cat }`,
  );
  expect(pathsOf(visitsIn(model))).toEqual(["cat", "cat.name"]);
});

test("returning false skips a field's children", async () => {
  const model = await modelOf("query Q { user { friends { id } name } }");
  const keys: string[] = [];
  walkFields(model, model.operations[0]!.response, ({ field }) => {
    keys.push(field.key);
    return field.key !== "friends";
  });
  expect(keys).toEqual(["user", "friends", "name"]);
});
