import { type Bound, bound } from "@ogive/core-factory";
import { isDistribution, isFamily } from "@ogive/random-family/guards";
import { FAMILIES, type Tails } from "./families.js";

/** A cdf, called as `cdf(value, ...params)`. */
export type Cdf<P extends unknown[]> = (value: number, ...params: P) => number;

/** The distribution that a sample is tested against. */
export interface Reference {
  cdf: Bound;
  sf(x: number): number;
}

function named(name: string): Tails {
  const family = FAMILIES.get(name);
  if (family) return family;
  const names = [...FAMILIES.keys()].join(", ");
  throw new RangeError(`y must name a continuous family, not "${name}". They are: ${names}`);
}

function member(name: string, family: Tails, params: unknown[]): Reference {
  const wanted = family.cdf.length - 1;
  if (!params.every((param) => typeof param === "number") || params.length !== wanted) {
    const found = params.map((param) => (typeof param === "number" ? param : typeof param));
    throw new TypeError(`params must be ${wanted} numbers for ${name}, not (${found.join(", ")})`);
  }
  const cdf = family.cdf.factory(...params);
  if (Number.isNaN(cdf(0))) {
    throw new RangeError(`params (${params.join(", ")}) are out of range for ${name}`);
  }
  return { cdf, sf: (x) => family.sf(x, ...params) };
}

export function referenceOf(y: unknown, params: unknown[]): Reference {
  if (typeof y === "string") return member(y, named(y), params);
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
  return { cdf, sf: (x) => 1 - cdf(x) };
}
