// The language's families, as sources of the engine.
import { isPositive } from "@ogive/core-domain";
import {
  add,
  bounds,
  divide,
  multiply,
  log,
  type Value as Node,
  type Operand,
  subtract,
} from "@ogive/estimate-engine";
import { families } from "@ogive/estimate-families";
import { invnorm } from "@ogive/special-invnorm/formula";
import type { Context } from "../evaluation/context.js";
import { isEverNegative } from "./arithmetic.js";
import { Dist } from "./dist.js";

/** Gives a source one of the forms of a distribution. */
export type Make = (source: Node, context: Context) => Dist;

/** The families whose second parameter is a spread, which the language wants above 0, by its name. */
const SPREADS: Record<string, string | undefined> = {
  normal: "standard deviation",
  logistic: "scale",
  gamma: "scale",
};

/** A new source. The parameters are in the language's order. */
export function sourceOf(family: string, params: Operand[], context: Context): Node {
  const [a, b, c] = params;
  if (SPREADS[family] && typeof b === "number" && !isPositive(b)) {
    throw new RangeError(`${family} needs a finite ${SPREADS[family]} above 0, not ${b}`);
  }
  if (family === "gamma") return context.model.source(family, a, divide(1, b));
  const hasMode = family === "triangular" || family === "pert";
  const member = families[family === "pareto" ? "paretoType1" : family];
  return context.model.source(member, ...(hasMode ? [a, c, b] : params));
}

/** Student's t, scaled and shifted. */
export function studentT(df: Operand, location: Operand, scale: Operand, context: Context): Dist {
  const isFixed = (x: Operand): x is number => typeof x === "number";
  if (isFixed(location) && !Number.isFinite(location))
    throw new RangeError(`studentT needs a finite location, not ${location}`);
  if (isFixed(scale) ? !isPositive(scale) : isEverNegative(scale, context)) {
    const found = isFixed(scale) ? scale : "one with negative samples";
    throw new RangeError(`studentT needs a finite scale above 0, not ${found}`);
  }
  const standard = quantityOf(sourceOf("t", [df], context), context);
  if (location === 0 && scale === 1) return standard;
  return new Dist(context, "sampleSet", add(location, multiply(scale, standard.node)));
}

/** Whether uncertain parameters are seen to be valid without sampling them. */
function isPlainlyValid(node: Node): boolean {
  if (node.kind !== "source" || node.args.every(({ kind }) => kind === "constant")) return true;
  const ranges = node.args.map(bounds);
  // A fixed parameter beside an uncertain one has not been checked, and may be on its bound.
  if (ranges.some(([low, high]) => low === high && !Number.isFinite(low))) return false;
  const isAboveZero = ([low, high]: readonly number[]): boolean => low >= 0 && high > 0;
  const [a, b = a] = ranges;
  if (node.family === "uniform") return a[1] < b[0];
  if (node.family === "bernoulli") return a[0] >= 0 && a[1] <= 1;
  if (node.family === "triangular" || node.descriptor) return false;
  return isAboveZero(b) && (isAboveZero(a) || !["beta", "gamma"].includes(node.family));
}

/** A source as one quantity. */
export function quantityOf(source: Node, context: Context): Dist {
  const dist = new Dist(context, "sampleSet", source);
  return isPlainlyValid(source) ? dist : dist.checked();
}

/** The normal or lognormal that leaves the probability `tail` beyond each of two bounds. */
export function between(
  family: "normal" | "lognormal",
  low: Operand,
  high: Operand,
  tail: number,
  context: Context,
): Node {
  if (typeof low === "number" && typeof high === "number") {
    const least = family === "normal" ? -Infinity : 0;
    if (!(low > least && high > low && high < Infinity)) {
      const bounds = `finite bounds${least ? "" : " above 0"}`;
      throw new RangeError(`a ${family} needs ${bounds}, the lower first, not ${low} and ${high}`);
    }
  }
  const [a, b] = family === "normal" ? [low, high] : [log(low), log(high)];
  return context.model[family](divide(add(a, b), 2), divide(subtract(a, b), 2 * invnorm(tail)));
}

/** Refuses uncertain bounds that cross in any sample. */
function checkOrder(low: Operand, high: Operand, { estimator }: Context): void {
  const width = subtract(high, low);
  if (bounds(width)[0] >= 0) return;
  const widths = estimator.samples(width);
  const crossed = widths.reduce((count, x) => count + Number(x < 0), 0);
  if (crossed === 0) return;
  const [some, all] = [crossed, widths.length].map((count) => count.toLocaleString("en-US"));
  throw new RangeError(
    `the bounds of "to" cross: the lower is above the upper in ${some} of ${all} samples`,
  );
}

/** `low to high`: a lognormal if the lower bound is always above 0, else a normal. */
export function interval(low: Operand, high: Operand, context: Context): Node {
  if (typeof low === "number" && typeof high === "number") return context.model.to(low, high);
  const isAboveZero = context.estimator.samples(low).every((x) => x > 0);
  checkOrder(low, high, context);
  return between(isAboveZero ? "lognormal" : "normal", low, high, 0.05, context);
}

/** The parameters of the family's member with this mean and deviation. */
export function byMoments(
  family: "normal" | "lognormal" | "beta",
  mean: number,
  stdev: number,
): number[] {
  if (family === "normal") return [mean, stdev];
  const isBeta = family === "beta";
  const size = (mean * (1 - mean)) / stdev ** 2 - 1;
  if (!(isPositive(mean) && isPositive(stdev)) || (isBeta && !(size > 0))) {
    throw new RangeError(`no ${family} has the mean ${mean} and the standard deviation ${stdev}`);
  }
  if (isBeta) return [mean * size, (1 - mean) * size];
  const variance = Math.log1p((stdev / mean) ** 2);
  return [Math.log(mean) - variance / 2, Math.sqrt(variance)];
}
