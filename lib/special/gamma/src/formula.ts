import { rare } from "@ogive/core-domain";
import { exp, sinpi, SQRT_2PI } from "@ogive/core-elementary";
import { stirlingError } from "@ogive/core-stirling";
import { gammaln, gammaln1pNear } from "@ogive/special-gammaln/formula";

/** Γ overflows above this. */
const LIMIT = 171.7;

let factorials: number[] | undefined;

/** n! for n ≤ 170, each rounded once from the exact integer. */
function factorialOf(n: number): number {
  let product = 1n;
  factorials ??= Array.from({ length: 171 }, (_, i) => Number((product *= BigInt(i || 1))));
  return factorials[n];
}

/** Γ by its recurrence, from below 2. It is exact at the integers up to 23. */
function byRecurrence(x: number): number {
  let rest = x;
  let product = 1;
  while (rest > 2) product *= --rest;
  const near = exp(gammaln1pNear(rest < 1 ? rest : rest - 1));
  return rest < 1 ? near / rest : near * product;
}

function large(x: number): number {
  if (x > LIMIT) return Infinity;
  if (Number.isInteger(x)) return factorialOf(x - 1);
  // Stirling's formula, with the power in two halves so that it cannot overflow early.
  const half = x ** ((x - 0.5) / 2);
  return half * exp(-x) * SQRT_2PI * exp(stirlingError(x)) * half;
}

/** Euler's reflection formula. */
function reflected(x: number): number {
  if (x === Math.floor(x) || Number.isNaN(x)) return NaN;
  const sine = sinpi(x);
  return -x < 170 ? Math.PI / (sine * (-x * gamma(-x))) : Math.sign(sine) * exp(gammaln(x));
}

export function gamma(x: number): number {
  return x >= 0 && x <= 23 ? byRecurrence(x) : rare(x > 0 ? large(x) : reflected(x));
}
