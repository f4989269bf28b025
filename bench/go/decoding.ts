// Runs fixtures/decode_test.go, which has our code and genqlient's in one `go test -bench`.
import fs from "node:fs";
import path from "node:path";
import { count, kilobytes, milliseconds, table, times, type Row } from "../support/markdown.ts";
import type { MeasureOptions } from "../support/measure.ts";
import { median } from "../support/sampling.ts";
import { prepareGenqlient, preparePreset, run } from "./module.ts";

const fixtures = path.join(import.meta.dirname, "fixtures");

const ROUTES = { Client: "its client", Unmarshal: "`json.Unmarshal`" };

export function decodingTable({ dir, runs }: MeasureOptions): string {
  const project = {
    schema: path.join(fixtures, "schema.graphql"),
    operations: path.join(fixtures, "operations.graphql"),
    scalars: { DateTime: "time.Time" },
  };
  preparePreset(path.join(dir, "ours"), project)();
  prepareGenqlient(path.join(dir, "theirs"), project)();
  fs.copyFileSync(path.join(fixtures, "decode_test.go"), path.join(dir, "decode_test.go"));
  run(dir, "go", "test", "-c", "-o", "decode.test");
  // -count would take each contender's samples in a row, and so in one mood of the machine.
  const round = (): string =>
    run(dir, path.join(dir, "decode.test"), "-test.bench=.", "-test.benchtime=20x").out;
  const lines = Array.from({ length: runs }, round).join("").split("\n");

  const figure = (name: string, unit: string): number => {
    const own = lines.filter((line) => line.startsWith(`Benchmark${name}`));
    return median(own.map((line) => Number(new RegExp(`([\\d.]+) ${unit}/op`).exec(line)?.[1])));
  };
  const row = (reply: string, route: string, label: string): Row => {
    const pair = (unit: string): [theirs: number, ours: number] => [
      figure(`${reply}/${route}/genqlient`, unit),
      figure(`${reply}/${route}/typeqlient`, unit),
    ];
    const time = pair("ns");
    return [
      `${reply}, through ${label}`,
      ...time.map((ns) => milliseconds(ns / 1e6)),
      times(time[0] / time[1]),
      pair("allocs").map(count).join(" / "),
      pair("B").map(kilobytes).join(" / "),
    ];
  };
  return table(
    ["A 600 KB reply", "genqlient", "typeqlient", "Speed-up", "Allocations", "Allocated"],
    ["Unions", "Fragments", "Flat"].flatMap((reply) =>
      Object.entries(ROUTES).map(([route, label]) => row(reply, route, label)),
    ),
  );
}
