import { rare } from "@ogive/core-domain";
import {
  exp,
  expm1,
  isModerate,
  log,
  log1mexp,
  log1p,
  logProduct,
  logRatio,
  TINY,
} from "@ogive/core-elementary";

/** The logarithm of `hazardOf`, for where a factor is out of range. */
export function logHazardOf(x: number, shape: number, rate: number): number {
  const growth = rate * x;
  return log(shape) + (growth > TINY ? growth + log1mexp(-growth) : logProduct(rate, x));
}

/** The cumulative hazard, shape · (e^(rate · x) − 1), for x ≥ 0. */
export function hazardOf(x: number, shape: number, rate: number): number {
  const growth = expm1(rate * x);
  return isModerate(growth) ? shape * growth : rare(exp(logHazardOf(x, shape, rate)));
}

/** The x at which the cumulative hazard reaches `hazard`. */
export function inverseHazard(hazard: number, shape: number, rate: number): number {
  const growth = hazard / shape;
  if (growth < TINY) return rare(hazard / rate / shape);
  return (growth < Infinity ? log1p(growth) : rare(logRatio(hazard, shape))) / rate;
}
