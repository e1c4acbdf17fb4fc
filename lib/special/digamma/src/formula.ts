import { rare } from "@ogive/core-domain";
import { log, sinpiNear } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import {
  ASYMPTOTIC_P,
  ASYMPTOTIC_Q,
  NEAR_ROOT_P,
  NEAR_ROOT_Q,
  ROOT_HIGH,
  ROOT_LOW,
} from "./coefficients.js";

/** ψ(1 + t) for 0 ≤ t ≤ 2, with its root as a factor. */
function nearRoot(t: number): number {
  return (t - ROOT_HIGH - ROOT_LOW) * rational(t, NEAR_ROOT_P, NEAR_ROOT_Q);
}

/** ln x − ψ(x) − 1 / (2x) for x ≥ 3. */
function asymptoticRest(x: number): number {
  const square = 1 / (x * x);
  return square * rational(square, ASYMPTOTIC_P, ASYMPTOTIC_Q);
}

function asymptoticGap(x: number): number {
  return 0.5 / x + asymptoticRest(x);
}

/** ln x − ψ(x) for x > 0, which keeps its digits as it nears 1 / (2x). */
export function logMinusDigamma(x: number): number {
  return x <= 3 ? log(x) - digamma(x) : asymptoticGap(x);
}

/** How much ln x − ψ(x) decreases from x to x + step, which keeps its digits for a large x. */
export function logMinusDigammaDecrease(x: number, step: number): number {
  if (x <= 3) return logMinusDigamma(x) - logMinusDigamma(x + step);
  return (0.5 / x) * (step / (x + step)) + (asymptoticRest(x) - asymptoticRest(x + step));
}

/** The reflection formula, with π cot(π x) from two sines. */
function reflected(x: number): number {
  const fraction = x - Math.round(x);
  if (!fraction) return NaN;
  return digamma(1 - x) - (Math.PI * sinpiNear(0.5 - Math.abs(fraction))) / sinpiNear(fraction);
}

export function digamma(x: number): number {
  if (!(x >= 0)) return rare(reflected(x));
  if (x > 3) return log(x) - asymptoticGap(x);
  return nearRoot(x < 1 ? x : x - 1) - (x < 1 ? 1 / x : 0);
}
