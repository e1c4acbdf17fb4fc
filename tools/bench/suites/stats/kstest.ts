import type { Kstest } from "@ogive/stats-kstest";
import { ours, peer } from "../../load.js";
import { type Cell, printTable, race, uniforms } from "../../measure.js";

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

export default function kstest(): void {
  printTable(
    "kstest, ms in all",
    ["n", "√n D", "Ogive", "stdlib", "Ratio", "ns / (n log₂ n)"],
    [1e3, 1e4, 1e5, 1e6].flatMap((n) => [kstestRow(n, 1), kstestRow(n, 2)]),
  );
}
