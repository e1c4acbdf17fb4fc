import { rare } from "@ogive/core-domain";
import { gaussian } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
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
