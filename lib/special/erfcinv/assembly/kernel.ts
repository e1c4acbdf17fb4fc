import { log } from "@ogive/core-elementary";
import { both, mul, sub } from "@ogive/core-simd/lanes";
import { erfinvWithLog } from "@ogive/special-erfinv/formula";

export function start(x: v128): v128 {
  return log(mul(x, sub(both(2), x)));
}

export function finish(x: v128, logGap: v128): v128 {
  return erfinvWithLog(sub(both(1), x), logGap);
}
