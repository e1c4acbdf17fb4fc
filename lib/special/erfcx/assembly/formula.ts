import { rational } from "@ogive/core-polynomial";
import { ERFCX_P, ERFCX_Q } from "../src/coefficients.js";

/** For 0 ≤ x ≤ 1e8. */
export function erfcx(x: v128): v128 {
  return rational(x, ERFCX_P, ERFCX_Q, 12);
}
