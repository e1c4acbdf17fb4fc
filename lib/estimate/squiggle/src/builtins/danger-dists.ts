// Danger's distributions.
import { densityAt, pointMasses, pointSet, shapeOf } from "../distributions/density.js";
import { type Dist, nodeOf } from "../distributions/dist.js";
import { quantityOf, sourceOf } from "../distributions/families.js";
import { sampleSet } from "../distributions/sampling.js";
import type { Context } from "../evaluation/context.js";
import { type Declaration, declare, on } from "./builtin.js";
import { dist, quantity } from "./types.js";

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
    "The same as `binomial`.",
    "mean(Danger.binomialDist(40, 0.25)) // ~10.000",
    on("trials, p => Dist", [quantity, quantity], (parameters, context) =>
      quantityOf(sourceOf("binomial", parameters.map(nodeOf), context), context),
    ),
  ),
  declare(
    "Danger.poissonDist",
    "The same as `poisson`.",
    "variance(Danger.poissonDist(3)) // ~3.000",
    on("rate => Dist", [quantity], ([rate], context) =>
      quantityOf(sourceOf("poisson", [nodeOf(rate)], context), context),
    ),
  ),
  declare(
    "Danger.yTransform",
    "The distribution of the density, or the mass, that a distribution has at its own samples.",
    "mean(Danger.yTransform(uniform(0, 4))) // ~0.250",
    on("dist => Dist", [dist], ([x], context) => heights(x, context)),
  ),
];
