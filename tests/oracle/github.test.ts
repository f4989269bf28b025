import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { buildSchema } from "graphql";
import { repoRoot } from "../support/project.ts";
import { prove } from "./prove.ts";

const documents = `
  fragment Who on Actor { login avatarUrl ... on User { name createdAt } ... on Bot { id } }
  fragment Remark on Comment { author { ...Who } body createdAt ... on Reactable { viewerCanReact } }
  fragment Page on PageInfo { hasNextPage endCursor }

  query Timeline($owner: String!, $name: String!, $since: DateTime, $withLabels: Boolean!) {
    repository(owner: $owner, name: $name) {
      pullRequest(number: 1) {
        ...Remark
        author { url }
        labels(first: 5) @include(if: $withLabels) { nodes { name color } }
        timelineItems(first: 20, since: $since) {
          pageInfo { ...Page }
          nodes {
            ... on Node { id }
            ...Remark
            ... on ClosedEvent { actor { ...Who } closer { ... on Commit { oid committedDate } } }
            ... on LabeledEvent @skip(if: $withLabels) { createdAt }
          }
        }
      }
    }
  }

  query Lookup($ids: [ID!]!) {
    nodes(ids: $ids) {
      id
      ... on Starrable { stargazerCount }
      ... on UniformResourceLocatable { link: url }
      ... on Repository { nameWithOwner pushedAt owner { login } }
      ... on ReleaseAsset { size }
    }
  }

  query Search($query: String!, $type: SearchType!) {
    search(query: $query, type: $type, first: 10) {
      pageInfo { ...Page }
      nodes { kind: __typename ...Who ... on Issue { issueState: state ...Remark } }
    }
  }

  mutation Commit($input: CreateCommitOnBranchInput!) {
    createCommitOnBranch(input: $input) { commit { oid signature { isValid ... on GpgSignature { keyId } } } }
  }

  mutation Ruleset($input: CreateRepositoryRulesetInput!) {
    createRepositoryRuleset(input: $input) { ruleset { enforcement source { ... on Node { id } } } }
  }
`;

test("operations on GitHub's schema agree with graphql-js", async () => {
  const file = path.join(repoRoot, "tests/node_modules/@octokit/graphql-schema/schema.graphql");
  const schema = buildSchema(fs.readFileSync(file, "utf8"), { assumeValid: true });
  const { generated, operations, literals } = await prove({ schema, documents });
  expect(operations).toBe(5);
  generated.compile(literals.join(""));
});
