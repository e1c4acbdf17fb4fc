// All that the engine knows of a family. For any family of the library, it follows from the family itself.
import type { Family } from "@ogive/random-family";
import type { Rng } from "@ogive/random-generator";

/** The bounds of a number, which may be infinite. */
export type Range = readonly [low: number, high: number];

/** What the engine knows of a family. */
export interface Descriptor {
  family: Family;
  /** Errors name each value, since a front end may take them in another order. */
  parameters: readonly string[];
  /** What valid parameters are, in words. */
  needs: string;
  /** Holds the support, for any parameters in these ranges. */
  range(params: Range[]): Range;
  /** Turns a uniform number into a draw. */
  invert(u: number, ...params: number[]): number;
  /** Whether its quantile is too slow to draw by. */
  isSlowToInvert: boolean;
  /** A loop of the kernel that draws faster, and whether its draws are logarithms. */
  loop?: "normal" | "uniform" | "beta" | "gamma" | "exponential";
  isLogarithmic?: boolean;
  /** A single draw, where the quantile is slow. */
  draw?(rng: Rng, ...params: number[]): number;
}

/** Plainer words than the parameters' own descriptions, for the counts that models use most. */
const NEEDS: Record<string, string | undefined> = {
  binomial: "a whole number of trials and a chance from 0 to 1",
  poisson: "a finite rate of at least 0",
};

/** Their quantiles search over long sums or integrals, so the uniform number seeds their own sampler. */
const SLOW_TO_INVERT = /^(noncentral-|studentized-range)/;

export function describe(family: Family, more?: Partial<Descriptor>): Descriptor {
  const isSlowToInvert = SLOW_TO_INVERT.test(family.familyName);
  return {
    family,
    isSlowToInvert,
    parameters: family.parameterNames,
    needs:
      NEEDS[family.familyName] ??
      family.parameterNames
        .map((name, i) => `${name} (${family.parameterDescriptions[i]})`)
        .join(", "),
    range: () => [-Infinity, Infinity],
    invert: isSlowToInvert
      ? (seed, ...params) => family.random.factory(...params, { seed })()
      : family.quantile,
    ...more,
  };
}

export function checkParameters({ family, parameters, needs }: Descriptor, params: number[]): void {
  if (family.isValid(...params)) return;
  const given = params.map((x, i) => `${parameters[i]} = ${x}`);
  throw new RangeError(
    `${family.familyName} needs finite numbers with ${needs}, not ${given.join(", ")}`,
  );
}
