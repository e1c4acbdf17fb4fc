import { outside } from "@ogive/core-density";
import { log1p } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { support } from "@ogive/dists-hypergeometric-support";
import { isValid } from "@ogive/dists-hypergeometric-support/valid";
import { Urn } from "./urn.js";

function prepare(N: number, K: number, n: number): Prepared<boolean> {
  if (!isValid(N, K, n)) return invalid;
  const [low, high] = support(N, K, n);
  const urn = new Urn(N, K, n);
  return (x, inLogs) => {
    if (!(Number.isInteger(x) && x >= low && x <= high)) return outside(x, inLogs);
    if (low === high) return inLogs ? 0 : 1;
    const mass = Math.min(urn.term(x, 1, inLogs), inLogs ? 0 : 1);
    if (!(inLogs && mass > -0.1 && Number.isSafeInteger(x))) return mass;
    // A mass near 1 is more exact from the others, each under a ninth of the one before.
    let others = 0;
    for (let k = Math.max(x - 20, low); k <= Math.min(x + 20, high, 2 ** 53 - 1); k++) {
      if (k !== x) others += urn.term(k, 1, false);
    }
    return log1p(-others);
  };
}

/**
 * The probability that a hypergeometric variable equals `x`: C(K, x) C(N − K, n − x) / C(N, n).
 *
 * @param x - value
 * @param N - size of the population
 * @param K - number of marked members, at most `N`
 * @param n - number drawn, at most `N`
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(3, 30, 12, 9); // => ~0.2855
 * pmf.factory(30, 12, 9)(3); // => ~0.2855
 */
export const pmf: Forms<[x: number, N: number, K: number, n: number]> = formsFrom(
  prepare,
  false,
  remembering,
);

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(3, 30, 12, 9); // => ~-1.254
 */
export const logpmf: typeof pmf = formsFrom(prepare, true, remembering);

export default pmf;
