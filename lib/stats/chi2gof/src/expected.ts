import { isNonNegative } from "@ogive/core-domain";
import { numberThat } from "@ogive/core-hypothesis/checks";
import { unpacked } from "@ogive/core-hypothesis/counts";
import { familyNamed, paramsOf } from "@ogive/core-hypothesis/family";
import { checkLength, checkPaired } from "@ogive/core-hypothesis/sample";
import { totalOf } from "@ogive/core-hypothesis/sum";
import { FAMILIES } from "./families.js";

/** Gives the count to expect in each cell, and perhaps in one more for all later values. */
export type Expectation = (counts: number[]) => number[];

/** Probabilities must add up to 1 this closely, and expected counts to the total this closely. */
const SHARES_SLACK = 1e-6;
const COUNTS_SLACK = 0.01;

function fromList(y: unknown): Expectation {
  checkLength("y", y, 2);
  const asWeight = numberThat(isNonNegative, "finite and at least 0");
  const weights = Array.from(y, (weight, i) => asWeight(`y[${i}]`, weight));
  const sum = totalOf(weights);
  return (counts) => {
    checkPaired(counts, weights, 2);
    const n = totalOf(counts);
    if (Math.abs(sum - 1) <= SHARES_SLACK) return weights.map((share) => n * share);
    if (Math.abs(sum / n - 1) <= COUNTS_SLACK) return weights;
    throw new RangeError(`y must add up to 1, or to the total of x, which is ${n}, not ${sum}`);
  };
}

function fromFamily(name: string, given: unknown[]): Expectation {
  const { cdf, sf } = familyNamed(name, FAMILIES, "discrete");
  const params = paramsOf(name, cdf, given);
  const first = name === "discrete-uniform" ? params[0] : 0;
  // The smaller tail holds the digits.
  const mass = (k: number): number =>
    cdf(k, ...params) < 0.5
      ? cdf(k, ...params) - cdf(k - 1, ...params)
      : sf(k - 1, ...params) - sf(k, ...params);
  return (counts) => {
    const n = totalOf(counts);
    const shares = [
      ...counts.map((_, i) => mass(first + i)),
      sf(first + counts.length - 1, ...params),
    ];
    return shares.map((share) => n * share);
  };
}

export function expectationOf(y: unknown, params: unknown[]): Expectation {
  if (typeof y === "string") return fromFamily(y, params);
  if (params.length > 0) throw new TypeError("params must be left out, unless y names a family");
  return fromList(unpacked(y));
}
