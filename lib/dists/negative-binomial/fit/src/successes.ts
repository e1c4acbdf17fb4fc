import { CompensatedSum } from "@ogive/core-accumulate";
import { noMaximum } from "@ogive/core-fitting";
import { belowTangent } from "@ogive/core-fitting/logs";
import { rootNear } from "@ogive/core-roots/bracket";
import { logMinusDigammaDecrease } from "@ogive/special-digamma/formula";

/** How often each value occurs. */
type Tally = Map<number, number>;

/**
 * mean² / (variance − mean), rounded down. The likelihood has a maximum just when that is positive
 * (Levin and Reeds 1977), which whole numbers decide exactly.
 */
function byMoments(tally: Tally, n: bigint): number {
  let [sum, squares] = [0n, 0n];
  for (const [value, count] of tally) {
    sum += BigInt(count) * BigInt(value);
    squares += BigInt(count) * BigInt(value) ** 2n;
  }
  const excess = n * squares - sum * sum - n * sum;
  if (excess > 0n) return Number((sum * sum) / excess);
  throw noMaximum("the variance of x is not above its mean, so a Poisson fits better");
}

/**
 * The r at which the mean of ψ(r + x) − ψ(r) is ln(1 + mean / r). For a large r the two sides agree
 * in their leading terms, which are taken out.
 */
export function successesOf(x: Float64Array, mean: number): number {
  const tally: Tally = new Map();
  for (const value of x) tally.set(value, (tally.get(value) ?? 0) + 1);
  function score(r: number): number {
    const sum = new CompensatedSum();
    for (const [value, count] of tally) {
      const loss = belowTangent(r + value, r + mean, (value - mean) / (r + mean));
      sum.add(count * (logMinusDigammaDecrease(r, value) - loss));
    }
    return sum.value();
  }
  return rootNear(score, byMoments(tally, BigInt(x.length)) || 0.5);
}
