import { type Bound, bound } from "@ogive/core-factory";
import { familyNamed, paramsOf } from "@ogive/core-hypothesis/family";
import { isDistribution, isFamily } from "@ogive/random-family/guards";
import { FAMILIES, type Tails } from "./families.js";

/** A cdf, called as `cdf(value, ...params)`. */
export type Cdf<P extends unknown[]> = (value: number, ...params: P) => number;

/** The distribution that a sample is tested against. */
export interface Reference {
  cdf: Bound;
  sf(x: number): number;
  /** The logarithm of the upper or lower tail. */
  logTail(x: number, upper: boolean): number;
}

function member(name: string, family: Tails, given: unknown[]): Reference {
  const params = paramsOf(name, family.cdf, given);
  return {
    cdf: family.cdf.factory(...params),
    sf: (x) => family.sf(x, ...params),
    logTail: (x, upper) => family[upper ? "logsf" : "logcdf"](x, ...params),
  };
}

export function referenceOf(y: unknown, params: unknown[]): Reference {
  if (typeof y === "string") return member(y, familyNamed(y, FAMILIES, "continuous"), params);
  if (isFamily(y)) {
    if (y.isDiscrete) throw new RangeError(`y must be continuous, but ${y.familyName} is discrete`);
    return member(y.familyName, y, params);
  }
  if (isDistribution(y)) {
    if (params.length > 0) throw new TypeError(`params must be left out, since ${y} has its own`);
    return referenceOf(y.family, [...y.params]);
  }
  if (typeof y !== "function") {
    throw new TypeError(
      `y must be the name of a family, a family, a distribution or a cdf, not ${typeof y}`,
    );
  }
  const cdf = bound((x) => {
    const p: unknown = y(x, ...params);
    if (typeof p === "number" && p >= 0 && p <= 1) return p;
    throw new RangeError(`y must give a probability, but gave ${p} at ${x}`);
  });
  const sf = (x: number): number => 1 - cdf(x);
  return { cdf, sf, logTail: (x, upper) => Math.log(upper ? sf(x) : cdf(x)) };
}

/** Throws if the probabilities at an ascending sample fall by more than a rough cdf's errors would. */
export function checkRising(x: Float64Array, p: Float64Array): void {
  for (let i = 1, top = 0; i < p.length; i++) {
    if (p[i] >= p[top]) top = i;
    else if (p[i] < p[top] * (1 - 1e-6) - 1e-15) {
      throw new RangeError(
        `y must be a cdf, but falls from ${p[top]} at ${x[top]} to ${p[i]} at ${x[i]}`,
      );
    }
  }
}
