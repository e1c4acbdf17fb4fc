/** The axis that shows some distributions together. */
import { type Shape, suitsLogAxis } from "@ogive/estimate-text";
import { axisOver, type BoundedAxis, isLogarithmic, type Scale, withLogScale } from "./axis.js";
import { extent } from "./numbers.js";

export type Mass = readonly [x: number, probability: number];

export interface Support {
  /** The ends and quartiles of the continuous part, however rare it is. None if there is none. */
  span: number[];
  /** The point masses to show. */
  places: number[];
}

const TAIL = 0.002;

/** On a linear axis, a heavy tail is cut this many interquartile ranges beyond the quartile. */
const REACH = 10;

/** Distributions that differ by this factor need a log axis, or the smallest is a mere line. */
const FAR_APART = 200;

/** @param masses - from left to right */
export function spanOf(distribution: Shape, masses: readonly Mass[] = []): number[] {
  const rest = masses.reduce((left, [, mass]) => left - mass, 1);
  if (rest < 1e-9) return [];
  const tops = masses.map(([x]) => distribution.cdf(x));
  return [TAIL, 0.25, 0.5, 0.75, 1 - TAIL].map((share) => {
    const p = masses.reduce((p, [, mass], i) => (p > tops[i] - mass ? p + mass : p), share * rest);
    return distribution.quantile(Math.min(p, 1));
  });
}

function withoutFarTails([low, lower, , upper, high]: number[]): number[] {
  const reach = REACH * (upper - lower) || Infinity;
  return [Math.max(low, lower - reach), Math.min(high, upper + reach)];
}

/** @param isLog - the reader's choice, which comes before the scale's and before what suits */
export function sharedAxis(supports: Support[], scale: Scale = {}, isLog?: boolean): BoundedAxis {
  const spans = supports.map(({ span }) => span).filter(({ length }) => length > 0);
  const places = supports.flatMap((each) => each.places);
  const all = [...spans.flat(), ...places];
  if (scale.type && isLogarithmic(scale) === (isLog ?? isLogarithmic(scale)))
    return axisOver(scale, all);
  const [low, high] = extent(spans.flat());
  const isSkewed = spans.some(([first, , median, , last]) => suitsLogAxis(first, median, last));
  const suitsLog = low > 0 && (isSkewed || (spans.length > 1 && high > FAR_APART * low));
  if (!(isLog ?? suitsLog))
    return axisOver({ ...scale, type: "linear" }, [...spans.flatMap(withoutFarTails), ...places]);
  // Beside a point mass at 0, the axis turns logarithmic where the rest begins.
  const constant = low > 0 && low < Infinity ? low : undefined;
  return axisOver(withLogScale({ ...scale, constant }, all, true), all);
}
