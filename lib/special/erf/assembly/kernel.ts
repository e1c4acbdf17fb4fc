import { polynomial } from "@ogive/core-polynomial";
import { add, below, both, choose, mul, sub } from "@ogive/core-simd/lanes";
import { finish as erfc } from "@ogive/special-erfc/kernel";
import { ERF } from "../src/coefficients.js";

export { start } from "@ogive/special-erfc/kernel";

export function finish(x: v128, bell: v128): v128 {
  const size = f64x2.abs(x);
  const near = add(x, mul(x, polynomial(mul(x, x), ERF, 12)));
  const far = v128.or(v128.xor(x, size), sub(both(1), erfc(size, bell)));
  return choose(below(size, 0.75), near, far);
}
