// The families that a source can give by name. Any other is passed as a value, so that a bundle holds
// only those that it uses. Saved values rest on how these are drawn.
import { Bernoulli } from "@ogive/dists-bernoulli-ctor";
import { Beta } from "@ogive/dists-beta-ctor";
import { drawBeta } from "@ogive/dists-beta-random/formula";
import { Cauchy } from "@ogive/dists-cauchy-ctor";
import { Exponential } from "@ogive/dists-exponential-ctor";
import { Gamma } from "@ogive/dists-gamma-ctor";
import { drawGamma } from "./gamma-draw.js";
import { Logistic } from "@ogive/dists-logistic-ctor";
import { LogNormal } from "@ogive/dists-lognormal-ctor";
import { Normal } from "@ogive/dists-normal-ctor";
import { Triangular } from "@ogive/dists-triangular-ctor";
import { Uniform } from "@ogive/dists-uniform-ctor";
import { type Family, isFamily } from "@ogive/random-family";
import { type Descriptor, describe, type Range } from "./descriptor.js";

const unit = (): Range => [0, 1];
const notNegative = (): Range => [0, Infinity];
const betweenEnds = ([low, high]: Range[]): Range => [low[0], high[1]];

/** Saved values were drawn through `Math.tan`, whose last bit may differ from the library's. */
function invertCauchy(u: number, location: number, scale: number): number {
  if (u >= 0.25 && u <= 0.75) return location + scale * Math.tan(Math.PI * (u - 0.5));
  return location + (u < 0.25 ? -scale : scale) / Math.tan(Math.PI * Math.min(u, 1 - u));
}

/** The families that the engine knows by name. */
export type FamilyName =
  | "bernoulli"
  | "beta"
  | "cauchy"
  | "exponential"
  | "gamma"
  | "logistic"
  | "lognormal"
  | "normal"
  | "triangular"
  | "uniform";

export const NAMED: Record<FamilyName, Descriptor> = {
  bernoulli: describe(Bernoulli, { needs: "a probability from 0 to 1", range: unit }),
  beta: describe(Beta, { needs: "two shapes above 0", range: unit, loop: "beta", draw: drawBeta }),
  cauchy: describe(Cauchy, {
    parameters: ["location", "scale"],
    needs: "a scale above 0",
    invert: invertCauchy,
  }),
  exponential: describe(Exponential, {
    parameters: ["rate"],
    needs: "a rate above 0",
    range: notNegative,
    loop: "exponential",
  }),
  gamma: describe(Gamma, {
    needs: "a shape and a rate above 0",
    range: notNegative,
    loop: "gamma",
    draw: drawGamma,
  }),
  logistic: describe(Logistic, {
    parameters: ["location", "scale"],
    needs: "a scale of at least 0",
  }),
  lognormal: describe(LogNormal, {
    needs: "a sigma above 0",
    range: notNegative,
    loop: "normal",
    isLogarithmic: true,
  }),
  normal: describe(Normal, {
    parameters: ["mean", "deviation"],
    needs: "a deviation of at least 0",
    loop: "normal",
  }),
  triangular: describe(Triangular, {
    parameters: ["low", "high", "mode"],
    needs: "low below high, and the mode between them",
    range: betweenEnds,
  }),
  uniform: describe(Uniform, {
    parameters: ["low", "high"],
    needs: "low below high",
    range: betweenEnds,
    loop: "uniform",
  }),
};

/** How a source refers to its family. One that has no name here carries its descriptor. */
export interface FamilyFields {
  family: FamilyName | (string & {});
  descriptor?: Descriptor;
}

export function fieldsOf(given: string | Family): FamilyFields {
  const family = isFamily(given) ? given.familyName : given;
  if (Object.hasOwn(NAMED, family)) return { family };
  if (isFamily(given)) return { family, descriptor: describe(given) };
  const names = Object.keys(NAMED).join(", ");
  const found = typeof given === "object" && given ? "an object" : String(given);
  throw new RangeError(
    `family must be one of ${names}, or a class such as dists.weibull.Weibull, not ${found}`,
  );
}

export function descriptorOf({ family, descriptor }: FamilyFields): Descriptor {
  return descriptor ?? NAMED[family as FamilyName];
}
