// Danger's distributions, which are sampled at once.
import { draw as drawBinomial } from "@ogive/dists-binomial-random/draw";
import { isValid as isBinomial } from "@ogive/dists-binomial-support/valid";
import { poissonVariate } from "@ogive/dists-poisson-random/variate";
import { isValid as isPoisson } from "@ogive/dists-poisson-support/valid";
import { densityAt, pointMasses, pointSet, shapeOf } from "../distributions/density.js";
import { type Dist, type Quantity, toDist } from "../distributions/dist.js";
import { mapSamples, sampleSet } from "../distributions/sampling.js";
import type { Context } from "../evaluation/context.js";
import { type Declaration, declare, on } from "./builtin.js";
import { dist, quantity } from "./types.js";

/**
 * Draws a count for each sample of the parameters.
 *
 * @param needs - what valid parameters are, for the error where a draw is NaN
 */
function counts(
  parameters: Quantity[],
  drawAt: (values: number[]) => number,
  needs: string,
  context: Context,
): Dist {
  const drawAll = (columns: Float64Array[]): Float64Array =>
    columns[0].map((_, i) => {
      context.budget.work(1);
      const row = columns.map((column) => column[i]);
      const draw = drawAt(row);
      if (Number.isNaN(draw)) throw new RangeError(`${needs}, not ${row.join(" and ")}`);
      return draw;
    });
  return mapSamples(
    parameters.map((x) => toDist(x, context)),
    drawAll,
    context,
  );
}

function heights(x: Dist, context: Context): Dist {
  const masses = new Map(pointMasses(x));
  const samples = x.samples().map((at) => {
    context.budget.work(1);
    return masses.get(at) ?? densityAt(x, at);
  });
  return pointSet(context, shapeOf(sampleSet(context, samples)));
}

export const dangerDists: Declaration[] = [
  declare(
    "Danger.binomialDist",
    "The number of successes in so many trials that each have the chance p.",
    "mean(Danger.binomialDist(40, 0.25)) // ~10",
    on("trials, p => Dist", [quantity, quantity], (parameters, context) =>
      counts(
        [...parameters],
        ([n, p]) => (isBinomial(n, p) ? drawBinomial(context.rng, n, p) : NaN),
        "a binomial needs a whole number of trials and a chance from 0 to 1",
        context,
      ),
    ),
  ),
  declare(
    "Danger.poissonDist",
    "The number of events that come at random, where so many are expected.",
    "variance(Danger.poissonDist(3)) // ~3",
    on("rate => Dist", [quantity], (parameters, context) =>
      counts(
        [...parameters],
        ([rate]) => (isPoisson(rate) ? poissonVariate(context.rng, rate) : NaN),
        "a Poisson distribution needs a finite rate of at least 0",
        context,
      ),
    ),
  ),
  declare(
    "Danger.yTransform",
    "The distribution of the density, or the mass, that a distribution has at its own samples.",
    "mean(Danger.yTransform(uniform(0, 4))) // ~0.250",
    on("dist => Dist", [dist], ([x], context) => heights(x, context)),
  ),
];
