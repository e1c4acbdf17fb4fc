import type { DataLike } from "@ogive/core-data";
import { oneOf, optional, wholeIn } from "@ogive/core-domain/checks";
import { type LevelOptions, readLevel } from "@ogive/core-hypothesis/options";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { checkFinite, checkLength, readSample } from "@ogive/core-hypothesis/sample";
import { simulatedSignificance } from "@ogive/core-hypothesis/simulation";
import type { Family } from "@ogive/random-family";
import { isFamily } from "@ogive/random-family/guards";
import type { Seed } from "@ogive/random-generator";
import { asSeed } from "@ogive/random-sampler/seed";
import { FAMILIES, type Fittable } from "./families.js";

export interface FitTestOptions extends LevelOptions {
  /** Without one, the p-value differs a little from run to run. */
  seed?: Seed;
  /** The default is 999. The least p-value is 1 / (resamples + 1). */
  resamples?: number;
}

export interface FitTestResult extends TestRecord {
  /** The maximum-likelihood parameters, in the family's order. */
  params: number[];
}

/** A family or its name. */
type Named = string | Pick<Family, "familyName">;

/** The ways to call `fitTest`. */
export interface FitTest {
  (x: DataLike, family: Named, options?: FitTestOptions): FitTestResult;
  /** Fixes everything but the sample. */
  factory(family: Named, options?: FitTestOptions): (x: DataLike) => FitTestResult;
}

/** The greatest distance between the cdf of `x`, which it overwrites, and the family's. */
function distanceOf(x: Float64Array, [cdf]: Fittable, params: number[]): number {
  const n = x.length;
  const p = cdf.factory(...params).strided(n, x.sort(), 1, x, 1);
  let distance = 0;
  for (let i = 0; i < n; i++) distance = Math.max(distance, (i + 1) / n - p[i], p[i] - i / n);
  return distance;
}

/** Distances this close are equal but for rounding, as when a fit puts an end at the least value. */
const TIE = 1e-12;

/** A resample that has no fit is drawn again, since `x` has one. This many in a row are too many. */
const MAX_TRIES = 200;

/** Gives the distance of a new sample from its own fit, for each call. */
function simulator(n: number, family: Fittable, params: number[], seed?: Seed): () => number {
  const [, fit, random] = family;
  const { fill } = random.factory(...params, { seed });
  const resample = new Float64Array(n);
  return () => {
    for (let tries = 1; ; tries++) {
      try {
        return distanceOf(fill(resample), family, fit(resample));
      } catch (cause) {
        if (cause instanceof RangeError && tries < MAX_TRIES) continue;
        const found = params.join(", ");
        throw new RangeError(`samples drawn from the fit (${found}) cannot be fitted`, { cause });
      }
    }
  };
}

function factory(named: Named, options?: FitTestOptions): (x: DataLike) => FitTestResult {
  const name = oneOf([...FAMILIES.keys()])("family", isFamily(named) ? named.familyName : named);
  const family = FAMILIES.get(name) as Fittable;
  const [, fit] = family;
  const settings = readLevel(options, { seed: asSeed, resamples: optional(wholeIn(1, 1e7), 999) });
  const { seed, resamples } = settings;
  return (data) => {
    const x = readSample("x", data, settings);
    checkFinite("x", x);
    const params = fit(x);
    checkLength("x", x, params.length + 1);
    const statistic = distanceOf(new Float64Array(x), family, params);
    const simulate = simulator(x.length, family, params, seed);
    const significance = simulatedSignificance(resamples, () => simulate() >= statistic - TIE);
    const method = "Kolmogorov-Smirnov test of a fit, by a parametric bootstrap";
    const found = { ...significance, statistic, method, params };
    return recordOf(found, settings, `x comes from the ${name} family`, { params });
  };
}

/**
 * Fits a continuous family to `x`, and tests whether `x` comes from that family.
 *
 * The statistic is the Kolmogorov-Smirnov distance from the fit. Fitting makes that small, so the
 * p-value comes from samples that are drawn from the fit, and are each fitted in their turn.
 *
 * @param x - the sample, which is left as it was
 * @param family - a continuous family that has a `fit`, or its name
 * @param options - `seed`, `resamples` (999) and `alpha` (0.05)
 * @returns `params`, `statistic`, `pValue`, `rejected`, `alpha`, `method`, and `print()`
 * @example
 * const x = [3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487];
 * fitTest(x, "exponential").params; // => [~0.009252]
 * fitTest(x, "exponential", { seed: 1 }).rejected; // => false
 * fitTest.factory("normal", { seed: 1 })(x).rejected; // => true
 */
export const fitTest: FitTest = Object.assign(
  (x: DataLike, family: Named, options?: FitTestOptions) => factory(family, options)(x),
  { factory },
);

export default fitTest;
