import { rare } from "@ogive/core-domain";
import { gaussian } from "@ogive/core-elementary";
import { rational, rationalSlope } from "@ogive/core-polynomial";
import { ERFCX_P, ERFCX_Q } from "./coefficients.js";

const SQRT_PI = 1.772453850905516;

/** erfcx for x ≥ 0. */
export function erfcxRight(x: number): number {
  return x > 1e8 ? rare(1 / SQRT_PI / x) : rational(x, ERFCX_P, ERFCX_Q);
}

export function erfcx(x: number): number {
  if (x < -27) return rare(Infinity);
  const right = erfcxRight(Math.abs(x));
  return x < 0 ? 2 * gaussian(-x, -1) - right : right;
}

/** (erfcx(x) − erfcx(y)) / (y − x) for 0 ≤ x ≤ y ≤ 2x + 2, which keeps its digits as y nears x. */
export function erfcxDescent(x: number, y: number): number {
  return x > 1e8 ? rare(erfcx(x) / y) : -rationalSlope(x, y, ERFCX_P, ERFCX_Q);
}
