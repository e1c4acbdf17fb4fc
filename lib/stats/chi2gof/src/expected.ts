import { variableOf } from "@ogive/core-data";
import { isNonNegative } from "@ogive/core-domain";
import { numberThat } from "@ogive/core-domain/checks";
import { countsOf, unpacked } from "@ogive/core-hypothesis/counts";
import { familyNamed, paramsOf } from "@ogive/core-hypothesis/family";
import type { Reading } from "@ogive/core-hypothesis/options";
import { checkLength, readColumns } from "@ogive/core-hypothesis/sample";
import { totalOf } from "@ogive/core-hypothesis/sum";
import type { Input } from "@ogive/core-strided";
import { FAMILIES } from "./families.js";

export interface Cells {
  observed: number[];
  expected: number[];
}

/** Reads counts, and gives what to expect of them. */
export type Expectation = (x: Input) => Cells;

/** Probabilities must add up to 1 this closely, and expected counts to the total this closely. */
const SHARES_SLACK = 1e-6;
const COUNTS_SLACK = 0.01;

/** The counts, with expected counts in proportion to `weights`, which must suit them if `isWhole`. */
function cellsOf(x: Input, weights: Input, isWhole: boolean): Cells {
  const observed = countsOf("x", x, 2);
  const asWeight = numberThat(isNonNegative, "finite and at least 0");
  const y = Array.from(weights, (weight, i) => asWeight(`y[${i}]`, weight));
  const [n, sum] = [totalOf(observed), totalOf(y)];
  if (n === 0) throw new RangeError("x is all zeros");
  // Where cells were left out, the test is of how the others share their total.
  if (!isWhole) return { observed, expected: y.map((weight) => n * (weight / sum)) };
  if (Math.abs(sum - 1) <= SHARES_SLACK) return { observed, expected: y.map((share) => n * share) };
  if (Math.abs(sum / n - 1) <= COUNTS_SLACK) return { observed, expected: y };
  throw new RangeError(`y must add up to 1, or to the total of x, which is ${n}, not ${sum}`);
}

function fromList(given: unknown, reading: Reading): Expectation {
  const y = variableOf("y", given);
  checkLength("y", y, 2);
  return (x) => {
    const kept = readColumns({ x, y }, reading);
    return cellsOf(kept.x, kept.y, kept.y.length === y.length);
  };
}

function fromFamily(name: string, given: unknown[], reading: Reading): Expectation {
  const { cdf, sf } = familyNamed(name, FAMILIES, "discrete");
  const params = paramsOf(name, cdf, given);
  const first = name === "discrete-uniform" ? params[0] : 0;
  // The smaller tail holds the digits.
  const mass = (k: number): number =>
    cdf(k, ...params) < 0.5
      ? cdf(k, ...params) - cdf(k - 1, ...params)
      : sf(k - 1, ...params) - sf(k, ...params);
  return (x) => {
    checkLength("x", x, 2);
    const shares = [
      ...Array.from(x, (_, i) => mass(first + i)),
      sf(first + x.length - 1, ...params),
    ];
    return fromList(shares, reading)([...Array.from(x), 0]);
  };
}

export function expectationOf(y: unknown, params: unknown[], reading: Reading): Expectation {
  if (typeof y === "string") return fromFamily(y, params, reading);
  if (params.length > 0) throw new TypeError("params must be left out, unless y names a family");
  return fromList(unpacked(y), reading);
}
