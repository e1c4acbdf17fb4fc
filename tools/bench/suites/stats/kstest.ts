import type { Cumulative } from "@ogive/core-cumulative";
import type { Kstest } from "@ogive/stats-kstest";
import { ours, peer } from "../load.js";
import { type Cell, printTable, race, uniforms } from "../measure.js";

const HEADER = ["Ogive", "stdlib", "Ratio"];

function cuminabsRow(N: number): Cell[] {
  const [x, y] = [uniforms(N).map((u) => 2 * u - 1), new Float64Array(N)];
  const both = [
    ours<Cumulative>("stats/cuminabs"),
    peer<Cumulative>("@stdlib/stats/base/cuminabs"),
  ];
  const works = both.map((f) => f && (() => f(N, x, 1, y, 1)[N - 1]));
  const [own, stdlib] = race(works, N, 50);
  return [N.toLocaleString("en"), own, stdlib, stdlib / own];
}

/** `z` is about √n times the statistic, which decides how the p-value is found. */
function kstestRow(n: number, z: number): Cell[] {
  // Multiples of a prime visit the grid in a scattered order.
  const grid = uniforms(n).map((u, i) => (((i * 7919) % n) + u) / n);
  const x = grid.map((u) => u * (1 - z / Math.sqrt(n)));
  // stdlib's time grows much faster than n, so it sits out the larger samples.
  const theirs = n <= 10_000 ? peer<Kstest>("@stdlib/stats/kstest") : undefined;
  const works = [ours<Kstest>("stats/kstest"), theirs].map(
    (f) => f && (() => f(x, "uniform", 0, 1).pValue),
  );
  const [own, stdlib] = race(works, 1e6, 5);
  const perStep = (own * 1e6) / (n * Math.log2(n));
  return [n.toLocaleString("en"), z, own, stdlib, stdlib / own, perStep];
}

export default function stats(): void {
  printTable("cuminabs, ns a value", ["N", ...HEADER], [100_000, 1_000_000].map(cuminabsRow));
  printTable(
    "kstest, ms in all",
    ["n", "√n D", ...HEADER, "ns / (n log₂ n)"],
    [1e3, 1e4, 1e5, 1e6].flatMap((n) => [kstestRow(n, 1), kstestRow(n, 2)]),
  );
}
