import { logProduct } from "@ogive/core-elementary";
import type { CentralLaws } from "@ogive/core-noncentral/terms";
import { poissonDeviance, poissonPeak } from "@ogive/core-saddle-point/poisson";

/** The gamma laws of rate 1 at u · v, a product that may underflow. */
export function gammaLawsAt(u: number, v: number): CentralLaws {
  return {
    x: 0,
    y: 1,
    bx: u * v,
    logDensity: (shape) => logProduct(shape, poissonPeak(shape)) - poissonDeviance(shape, u, v),
  };
}
