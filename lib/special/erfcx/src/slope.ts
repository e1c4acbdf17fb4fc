import { rare } from "@ogive/core-domain";
import { rationalSlope } from "@ogive/core-polynomial";
import { ERFCX_P, ERFCX_Q } from "./coefficients.js";
import { erfcx } from "./formula.js";

/** (erfcx(x) − erfcx(y)) / (y − x) for 0 ≤ x ≤ y ≤ 2x + 2, which keeps its digits as y nears x. */
export function erfcxDescent(x: number, y: number): number {
  return x > 1e8 ? rare(erfcx(x) / y) : -rationalSlope(x, y, ERFCX_P, ERFCX_Q);
}
