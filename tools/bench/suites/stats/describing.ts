import type { Cumulative } from "@ogive/core-cumulative";
import type { Input } from "@ogive/core-strided";
import { ours, peer } from "../../load.js";
import { type Cell, printTable, race, uniforms } from "../../measure.js";

const N = 1_000_000;

type Statistic = (x: Input) => number;
type Strided = (...args: (number | Input)[]) => number;

/** Each of our statistics, with simple-statistics' name for it and stdlib's arguments before `x`. */
const STATISTICS: [name: string, simple: string, leading?: number[]][] = [
  ["mean", "mean", [N]],
  ["variance", "sampleVariance", [N, 1]],
  ["median", "median"],
];

function rowOf(x: Input, [name, simple, leading]: (typeof STATISTICS)[0]): Cell[] {
  // stdlib's fastest form is the strided one for a Float64Array.
  const strided = peer<Strided>(`@stdlib/stats/strided/d${name}`);
  const contestants: (Statistic | undefined)[] = [
    ours<Statistic>(`stats/${name}`),
    strided && leading && ((values) => strided(...leading, values, 1)),
    peer<Record<string, Statistic>>("simple-statistics")?.[simple],
  ];
  const works = contestants.map((f) => f && (() => f(x)));
  // Each runs twice in a row, so that none pays for what the one before left in the cache.
  const times = race(
    works.flatMap((work) => [work, work]),
    N,
    60,
  );
  const [own, ...others] = works.map((_, i) => times[2 * i + 1]);
  const best = Math.min(...others.filter((time) => !Number.isNaN(time)));
  return [name, own, ...others, best / own];
}

function cuminabsRow(count: number): Cell[] {
  const [x, y] = [uniforms(count).map((u) => 2 * u - 1), new Float64Array(count)];
  const both = [
    ours<Cumulative>("stats/cuminabs"),
    peer<Cumulative>("@stdlib/stats/base/cuminabs"),
  ];
  const works = both.map((f) => f && (() => f(count, x, 1, y, 1)[count - 1]));
  const [own, stdlib] = race(works, count, 50);
  return [count.toLocaleString("en"), own, stdlib, stdlib / own];
}

export default function describing(): void {
  const typed = uniforms(N);
  printTable(
    "A Float64Array of 1,000,000 values, ns a value",
    ["Statistic", "Ogive", "stdlib", "simple-statistics", "Ratio"],
    STATISTICS.map((statistic) => rowOf(typed, statistic)),
  );
  printTable(
    "cuminabs, ns a value",
    ["N", "Ogive", "stdlib", "Ratio"],
    [N / 10, N].map(cuminabsRow),
  );
}
