import { locate } from "@ogive/core-simd/lanes";
import { finish as invnorm } from "@ogive/special-invnorm/kernel";

export { start } from "@ogive/special-invnorm/kernel";

export function finish(p: v128, started: v128): v128 {
  return locate(invnorm(p, started));
}
