import type { Fit } from "@ogive/core-fitting";
import type { Random } from "@ogive/random-sampler";
import { ours } from "../../load.js";
import { type Cell, printTable } from "../../measure.js";
import { scipyTimer } from "../../scipy.js";
import { bestTimes, timerOf } from "../../timers.js";

const N = 100_000;

const MEMBERS: [family: string, ...params: number[]][] = [
  ["gamma", 3, 1.5],
  ["gamma", 1e4, 1.5],
  ["weibull", 2, 3],
  ["beta", 2, 3],
  ["logistic", 10, 2],
  ["cauchy", 1, 2],
  ["gev", 1, 2, 0.1],
];

/** SciPy's general optimizer stops at about this distance from the maximum. */
const AGREEMENT = 1e-3;

async function rowOf(family: string, params: number[]): Promise<Cell[]> {
  const { factory } = ours<Random<number[]>>(`dists/${family}/random`);
  const x = factory(...params, { seed: 1 }).fill(new Float64Array(N));
  const fit = ours<Fit<number[]>>(`dists/${family}/fit`);
  const { results, time } = timerOf(() => Float64Array.from(fit(x)));
  const theirs = await scipyTimer(`${family}/fit`, [x]);
  if (theirs?.results.some((value, i) => !(Math.abs(value / results[i] - 1) < AGREEMENT))) {
    throw new Error(`The ${family} fit is ${results}, but SciPy's is ${theirs.results}`);
  }
  const [perParameter, scipy] = await bestTimes([{ results, time }, theirs]);
  const own = (perParameter * results.length) / N;
  return [`${family}(${params.join(", ")})`, own, scipy, scipy / own];
}

export default async function fitting(filter: string): Promise<void> {
  const rows: Cell[][] = [];
  for (const [family, ...params] of MEMBERS) {
    if (family.includes(filter)) rows.push(await rowOf(family, params));
  }
  printTable("A fit of 100,000 values, ns a value", ["Data", "Ogive", "SciPy", "Ratio"], rows);
}
