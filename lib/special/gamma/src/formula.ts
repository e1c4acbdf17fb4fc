import { exp, SQRT_2PI, sinpi } from "@ogive/core-elementary";
import { gammaln, gammaln1p, stirlingError } from "@ogive/special-gammaln/formula";

/** Γ overflows above this. */
const LIMIT = 171.7;

let factorials: number[] | undefined;

/** n! for n ≤ 170, each rounded once from the exact integer. */
function factorialOf(n: number): number {
  let product = 1n;
  factorials ??= Array.from({ length: 171 }, (_, i) => Number((product *= BigInt(i || 1))));
  return factorials[n];
}

export function gamma(x: number): number {
  if (x > LIMIT) return Infinity;
  if (x > 0 && Number.isInteger(x)) return factorialOf(x - 1);
  if (x > 3) {
    // Stirling's formula, with the power in two halves so that it cannot overflow early.
    const half = x ** ((x - 0.5) / 2);
    return half * exp(-x) * SQRT_2PI * exp(stirlingError(x)) * half;
  }
  if (x >= 0) return x < 1 ? exp(gammaln1p(x)) / x : exp(gammaln1p(x - 1));
  if (x === Math.floor(x) || Number.isNaN(x)) return NaN;
  // Euler's reflection formula.
  const sine = sinpi(x);
  return -x < 170 ? Math.PI / (sine * (-x * gamma(-x))) : Math.sign(sine) * exp(gammaln(x));
}
