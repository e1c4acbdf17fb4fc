import { logProduct } from "@ogive/core-elementary";
import type { Point } from "@ogive/core-noncentral/density";
import { deviance, peak } from "@ogive/core-saddle-point/poisson";

/** The gamma laws of rate 1 at u · v, a product that may underflow. */
export function gammaPoint(u: number, v: number): Point {
  return {
    x: 0,
    y: 1,
    push: u * v,
    logDensity: (shape) => logProduct(shape, peak(shape)) - deviance(shape, u, v),
  };
}
