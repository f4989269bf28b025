// The reply that every contender decodes, with its schema and the queries that ask for it.

export interface Reply {
  readonly objects: number;
  readonly fields: number;
  /** What decoding must give: dates are `Date`s. */
  readonly expectedData: () => object;
}

const ISSUE_COUNT = 2000;

export const SCHEMA = `
scalar DateTime
enum State { OPEN CLOSED }
type Query { issues: [Issue!]! }
type User { id: ID!, login: String! }
type Issue {
  id: ID!
  number: Int!
  title: String!
  state: State!
  locked: Boolean!
  score: Float!
  comments: Int!
  milestone: String
  labels: [String!]!
  createdAt: DateTime!
  author: User
  rank: Int!
}`;

// Apollo finds its scalars by `__typename`, so everyone gets it.
const TWELVE_FIELDS = `__typename id number title state locked score comments milestone labels
  createdAt author { __typename id login }`;

export const FLAT_QUERY: string = `query Flat { issues { ${TWELVE_FIELDS} rank } }`;

export const FRAGMENT_QUERIES: string = `query FragmentAlone { issues { ...WholeIssue } }
fragment WholeIssue on Issue { ${TWELVE_FIELDS} rank }
query ThroughFragment { issues { ...IssueFields rank } }
fragment IssueFields on Issue { ${TWELVE_FIELDS} }`;

export function issue(index: number): object {
  return {
    __typename: "Issue",
    id: `issue-${index}`,
    number: index,
    title: `The title of issue number ${index}`,
    state: index % 3 === 0 ? "CLOSED" : "OPEN",
    locked: index % 7 === 0,
    score: (index % 100) + 0.5,
    comments: index % 40,
    milestone: index % 2 === 0 ? null : `v${index % 9}`,
    labels: ["bug", `area-${index % 12}`],
    createdAt: new Date(Date.UTC(2024, 0, 1) + index * 12_345_678),
    author: { __typename: "User", id: `user-${index % 300}`, login: `login-${index % 300}` },
    rank: ISSUE_COUNT - index,
  };
}

export const reply: Reply = {
  objects: ISSUE_COUNT,
  fields: Object.keys(issue(0)).length,
  expectedData: () => ({ issues: Array.from({ length: ISSUE_COUNT }, (_, index) => issue(index)) }),
};

export function textOf({ expectedData }: Reply): string {
  return JSON.stringify({ data: expectedData() });
}
