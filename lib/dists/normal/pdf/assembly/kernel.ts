import { gaussian } from "@ogive/core-elementary";
import { below, both, div, mul, only, parameter, sub } from "@ogive/core-simd/lanes";

export function kernel(x: v128): v128 {
  const sigma = parameter(1);
  const z = div(sub(x, parameter(0)), sigma);
  const height = mul(both(0.3989422804014327), gaussian(z, 0.5));
  return only(below(f64x2.abs(z), 37), div(height, sigma));
}
