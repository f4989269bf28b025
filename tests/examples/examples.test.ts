import path from "node:path";
import { expect, test } from "@jest/globals";
import { makeProject, repoRoot, run, runCodegen } from "../support/project.ts";

function linesOf(...args: string[]): string[] {
  const { status, output } = run(repoRoot, process.execPath, "--no-warnings", ...args);
  expect({ status, output }).toMatchObject({ status: 0 });
  return output.trimEnd().split("\n");
}

test("the checked-in code is what the root codegen.yml generates", () => {
  expect(runCodegen(repoRoot, "--check")).toMatchObject({ status: 0 });
});

test("basic", () => {
  expect(linesOf("examples/basic/main.ts")).toEqual([
    "Query: Ada Lovelace joined in 2015",
    "  createdAt is a Date: true",
    `Mutation: created post 1, "Ada's notes"`,
    "Union: found 2 results",
    "  the user Ada Lovelace",
    `  the post "Ada's notes" by ada`,
  ]);
});

test("full-stack", () => {
  const items = ["  2 x Notebook at $4.50", "  1 x Pen at $12.25", "  total $21.25"];
  expect(linesOf("examples/full-stack/main.ts")).toEqual([
    "Order 1 for Ada is PLACED",
    ...items,
    "Live: PLACED",
    "Live: SHIPPED",
    "Live: DELIVERED",
    "Order 1 for Ada is DELIVERED",
    ...items,
  ]);
});

test("full-stack keeps its orders in a database file", () => {
  const database = path.join(makeProject(), "orders.db");
  linesOf("examples/full-stack/main.ts", database);
  const lines = linesOf("examples/full-stack/main.ts", database);
  expect(lines.filter((line) => line.startsWith("Order"))).toEqual([
    "Order 2 for Ada is PLACED",
    "Order 1 for Ada is DELIVERED",
    "Order 2 for Ada is DELIVERED",
  ]);
});

test("extensions", () => {
  expect(linesOf("examples/extensions/main.ts")).toEqual([
    "pen: Pen by Acme, 12 in stock, tags [office]",
    "ink: Ink by Acme, 0 in stock, tags []",
    "Entity: Pen, 12 in stock",
    "Entity: not found",
  ]);
});
