import { exp } from "@ogive/core-elementary";
import { both } from "@ogive/core-simd/lanes";
import { finish as normal } from "@ogive/dists-normal-quantile/kernel";

export { start } from "@ogive/dists-normal-quantile/kernel";

export function finish(p: v128, started: v128): v128 {
  return exp(normal(p, started), both(0));
}
