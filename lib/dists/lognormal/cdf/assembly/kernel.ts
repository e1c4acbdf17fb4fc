import { log } from "@ogive/core-elementary";
import { standardize } from "@ogive/core-simd/lanes";

export { finish } from "@ogive/special-normcdf/kernel";

export function start(x: v128): v128 {
  return standardize(log(x));
}
