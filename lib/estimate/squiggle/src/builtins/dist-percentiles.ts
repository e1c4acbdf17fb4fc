// Distributions from their percentiles.
import { shortened } from "@ogive/estimate-text";
import type { Value as Node } from "@ogive/estimate-engine";
import { fitQuantiles, type QuantileFamily } from "@ogive/stats-fit-quantiles";
import { Dist } from "../distributions/dist.js";
import type { Context } from "../evaluation/context.js";
import { type Declaration, declare, on, type Signature } from "./builtin.js";
import { dict, number, record, type Type } from "./types.js";
import { type Make, sourceOf } from "../distributions/families.js";

const FITTED: string[] = ["normal", "lognormal", "beta", "gamma", "weibull", "logistic"];

const isFitted = (family: string): family is QuantileFamily => FITTED.includes(family);

/** A dict of numbers, one at least under a key such as `p5`. */
const percentiles: Type<Map<string, number>> = {
  name: "{p1 to p99: Number}",
  read(value) {
    const entries = [...(dict.read(value) ?? [])].map(([key, x]) => [key, number.read(x)] as const);
    const fits =
      entries.every(([, x]) => x !== undefined) && entries.some(([key]) => /^p\d/.test(key));
    return fits ? new Map(entries as [string, number][]) : undefined;
  },
};

function levelOf(key: string): number {
  const percent = /^p\d+(\.\d+)?$/.test(key) ? Number(key.slice(1)) : NaN;
  if (percent > 0 && percent < 100) return percent / 100;
  throw new RangeError(`"${shortened(key)}" is no percentile: they go from p1 to p99`);
}

/** The probabilities in order, and the value at each. */
function pointsOf(entries: [string, number][]): [levels: number[], values: number[]] {
  const points = entries.map(([key, x]) => [levelOf(key), x]).sort(([p], [q]) => p - q);
  return [points.map(([p]) => p), points.map(([, x]) => x)];
}

function fitted(
  family: QuantileFamily,
  levels: number[],
  values: number[],
  context: Context,
): Node {
  const params = fitQuantiles(family, levels, values);
  // The library's gamma has a rate, as the engine's does.
  return family === "gamma"
    ? context.model.source(family, ...params)
    : sourceOf(family, params, context);
}

/** The ways to give a family by any two percentiles, if two can fix it. */
export function byPercentiles(family: string, make: Make): Signature[] {
  if (!isFitted(family)) return [];
  const interval = record({ low: number, high: number, confidence: number });
  return [
    on("percentiles => Dist", [percentiles], ([given], context) => {
      const [levels, values] = pointsOf([...given]);
      if (levels.length === 2) return make(fitted(family, levels, values, context), context);
      throw new RangeError(
        `a ${family} takes two percentiles, not ${levels.length}; Dist.fromPercentiles takes three or more`,
      );
    }),
    on("interval => Dist", [interval], ([{ low, high, confidence }], context) => {
      if (!(confidence > 0 && confidence < 1))
        throw new RangeError(`confidence must be between 0 and 1, as 0.95 is, not ${confidence}`);
      const tail = (1 - confidence) / 2;
      return make(fitted(family, [tail, 1 - tail], [low, high], context), context);
    }),
  ];
}

export const fromPercentiles: Declaration = declare(
  "Dist.fromPercentiles",
  "A smooth distribution through three or more percentiles. The keys `min` and `max` may bound it.",
  "quantile(Dist.fromPercentiles({p10: 2, p50: 3, p90: 45, min: 0}), 0.9) // ~45.000",
  on("percentiles => Dist", [percentiles], ([given], context) => {
    const points = pointsOf([...given].filter(([key]) => key !== "min" && key !== "max"));
    const ends = { min: given.get("min"), max: given.get("max") };
    return new Dist(context, "sampleSet", context.model.fromPercentiles(...points, ends));
  }),
);
