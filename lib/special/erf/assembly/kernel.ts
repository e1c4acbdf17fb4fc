import { polynomial } from "@ogive/core-polynomial";
import { add, below, both, choose, mul, sub } from "@ogive/core-simd/lanes";
import { kernel as erfc } from "@ogive/special-erfc/kernel";
import { ERF } from "../src/coefficients.js";

export function kernel(x: v128): v128 {
  const size = f64x2.abs(x);
  const near = add(x, mul(x, polynomial(mul(x, x), ERF, 12)));
  const far = v128.or(v128.xor(x, size), sub(both(1), erfc(size)));
  return choose(below(size, 0.75), near, far);
}
