import { gaussian } from "@ogive/core-elementary";
import { below, both, div, mul, only, parameter, sub } from "@ogive/core-simd/lanes";

export function start(x: v128): v128 {
  return div(sub(x, parameter(0)), parameter(1));
}

export function finish(_x: v128, z: v128): v128 {
  const height = mul(both(0.3989422804014327), gaussian(z, 0.5));
  return only(below(f64x2.abs(z), 37), div(height, parameter(1)));
}
