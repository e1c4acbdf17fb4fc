import { exp } from "@ogive/core-elementary";
import { both } from "@ogive/core-simd/lanes";
import { kernel as normal } from "@ogive/dists-normal-quantile/kernel";

export function kernel(p: v128): v128 {
  return exp(normal(p), both(0));
}
