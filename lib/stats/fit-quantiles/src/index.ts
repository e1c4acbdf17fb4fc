import { POSITIVE, REALS, PROPORTIONS } from "@ogive/core-fitting";
import type { DataDomain } from "@ogive/core-fitting/data";
import { asOpenProbability, type Check, numberThat, oneOf } from "@ogive/core-domain/checks";
import { type DataLike, isData, variableOf } from "@ogive/core-data";
import * as beta from "@ogive/dists-beta-cdf";
import * as gamma from "@ogive/dists-gamma-cdf";
import * as logistic from "@ogive/dists-logistic-cdf";
import * as lognormal from "@ogive/dists-lognormal-cdf";
import * as normal from "@ogive/dists-normal-cdf";
import * as weibull from "@ogive/dists-weibull-cdf";
import * as solvers from "./solvers.js";

/** The families that two quantiles can fix. */
export type QuantileFamily = "normal" | "lognormal" | "beta" | "gamma" | "weibull" | "logistic";

/** The ways to call `fitQuantiles`. */
export interface FitQuantiles {
  (family: QuantileFamily, p: DataLike, x: DataLike): [number, number];
  /** Fixes the family and the probabilities. */
  factory(family: QuantileFamily, p: DataLike): (x: DataLike) => [number, number];
}

type Tails = Record<"cdf" | "sf", (x: number, first: number, second: number) => number>;

const FAMILIES: Record<QuantileFamily, [DataDomain, Tails, solvers.Solver]> = {
  normal: [REALS, normal, solvers.normal],
  lognormal: [POSITIVE, lognormal, solvers.lognormal],
  beta: [PROPORTIONS, beta, solvers.beta],
  gamma: [POSITIVE, gamma, solvers.gamma],
  weibull: [POSITIVE, weibull, solvers.weibull],
  logistic: [REALS, logistic, solvers.logistic],
};

const asNumber: Check<number> = (name, value) => numberThat(() => true, "a number")(name, value);

function pairOf(name: string, given: DataLike, check: Check<number>): solvers.Pair {
  const pair = isData(given) ? variableOf(name, given) : [];
  if (pair.length !== 2) throw new TypeError(`${name} must be two numbers`);
  return [check(`${name}[0]`, pair[0]), check(`${name}[1]`, pair[1])];
}

/** Rounding the parameters may move a quantile by this share, or a tail by `TAIL_SLACK`. */
const VALUE_SLACK = 1e-12;
const TAIL_SLACK = 1e-9;

function passesThrough({ cdf, sf }: Tails, params: solvers.Pair, p: number, x: number): boolean {
  const [tail, level] = p > 0.5 ? [sf, 1 - p] : [cdf, p];
  const around = [1 - VALUE_SLACK, 1 + VALUE_SLACK].map((factor) => tail(x * factor, ...params));
  const slack = TAIL_SLACK * level;
  return Math.min(...around) <= level + slack && Math.max(...around) >= level - slack;
}

function factory(family: QuantileFamily, probabilities: DataLike): (x: DataLike) => solvers.Pair {
  oneOf(Object.keys(FAMILIES))("family", family);
  const [{ holds, wanted }, tails, solve] = FAMILIES[family];
  const p = pairOf("p", probabilities, asOpenProbability);
  if (p[0] === p[1]) throw new RangeError(`p must be two different levels, not ${p[0]} twice`);
  const inOrder = ([first, second]: solvers.Pair): solvers.Pair =>
    p[0] < p[1] ? [first, second] : [second, first];
  return (quantiles) => {
    const x = pairOf("x", quantiles, asNumber);
    const refusal = (reason: string): RangeError =>
      new RangeError(
        `no ${family} distribution has the quantiles ${x[0]} at ${p[0]} and ${x[1]} at ${p[1]}: ${reason}`,
      );
    if (!x.every(holds)) throw refusal(`each must be ${wanted}`);
    const [low, high] = inOrder(x);
    if (!(low < high)) throw refusal("the higher level must have the greater value");
    const params = solve(inOrder(p), [low, high]);
    if (x.every((value, i) => passesThrough(tails, params, p[i], value))) return params;
    throw refusal("its parameters would be too large or too small for doubles");
  };
}

/**
 * The parameters of the member of a family that has two given quantiles.
 *
 * @param family - "normal", "lognormal", "beta", "gamma", "weibull" or "logistic"
 * @param p - two different probabilities in (0, 1), in either order
 * @param x - the quantile at each
 * @paired x
 * @returns the two parameters in the family's order. It throws where no member fits
 * @example
 * fitQuantiles("normal", [0.025, 0.975], [-1, 3]); // => [~1.0, ~1.0204]
 * fitQuantiles("beta", [0.25, 0.5], [0.25, 0.5]); // => [~1.000000, ~1.000000]
 * fitQuantiles.factory("weibull", [0.5, 0.75])([1, 2]); // => [~1.000000, ~1.442695]
 */
export const fitQuantiles: FitQuantiles = Object.assign(
  (family: QuantileFamily, p: DataLike, x: DataLike) => factory(family, p)(x),
  { factory },
);

export default fitQuantiles;
