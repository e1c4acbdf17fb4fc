import { gaussian } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import { ERFCX_P, ERFCX_Q } from "./coefficients.js";

const SQRT_PI = 1.772453850905516;

export function erfcx(x: number): number {
  if (x < 0) return reflected(-x);
  return x > 1e8 ? 1 / SQRT_PI / x : rational(x, ERFCX_P, ERFCX_Q);
}

function reflected(x: number): number {
  return x > 27 ? Infinity : 2 * gaussian(x, -1) - erfcx(x);
}
