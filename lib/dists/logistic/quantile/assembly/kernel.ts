import { locate } from "@ogive/core-simd/lanes";
import { finish as logit } from "@ogive/special-logit/kernel";

export { start } from "@ogive/special-logit/kernel";

export function finish(p: v128, started: v128): v128 {
  return locate(logit(p, started));
}
