import { isProbability } from "@ogive/core-domain";
import { exp, isModerate, log } from "@ogive/core-elementary";
import { invalid, type Prepared } from "@ogive/core-factory";
import { gammaInverse } from "@ogive/core-incomplete-gamma/inverse";
import { isValid } from "@ogive/dists-gamma-support/valid";

export function gammaQuantile(shape: number, rate: number): Prepared<boolean> {
  if (!isValid(shape, rate)) return invalid;
  if (shape === 0) return (p) => (isProbability(p) ? 0 : NaN);
  const roots = gammaInverse(shape);
  return (p, upper) => {
    const root = roots(p, upper);
    return isModerate(root.value) ? root.value / rate : exp(root.log - log(rate));
  };
}
