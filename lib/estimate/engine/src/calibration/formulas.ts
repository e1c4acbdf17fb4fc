// Where a value's moments follow from those of its arguments, they do so for sampled ones too.
import { momentsOrNaN } from "../exact/algebra.js";
import { areIndependent, union } from "../exact/dependence.js";
import { formOf } from "../exact/forms.js";
import { reciprocalOf } from "../exact/integrated.js";
import { type Moments, mixedMoments, productMoments, randomSumMoments } from "../exact/moments.js";
import type { Value } from "../graph/value.js";

/** The formula for both moments, if there is one. */
export function formulaOf(node: Value): ((args: Moments[]) => Moments) | undefined {
  const { kind } = node;
  if (kind === "mixture") return (parts) => mixedMoments(node.weights, parts);
  if (kind === "not") return ([{ mean, stdev }]) => ({ mean: 1 - mean, stdev });
  if (kind === "correlated") return ([, marginal]) => marginal;
  if (kind === "randomSum") return ([count, each]) => randomSumMoments(count, each);
  const [first, ...others] = node.args.map((arg) => formOf(arg).dependence);
  if (others.length === 0 || !areIndependent(first, others.reduce(union))) return undefined;
  if (kind === "choose") return ([{ mean }, yes, no]) => mixedMoments([mean, 1 - mean], [yes, no]);
  if (kind === "multiply") return ([a, b]) => productMoments(a, b);
  if (kind === "divide") {
    const reciprocal = momentsOrNaN(reciprocalOf(node.args[1]));
    return reciprocal.stdev >= 0 ? ([a]) => productMoments(a, reciprocal) : undefined;
  }
  const meanOf = identityOf(node);
  return (
    meanOf && ((args) => ({ mean: meanOf(args), stdev: Math.hypot(args[0].stdev, args[1].stdev) }))
  );
}

/** The mean of a sum or a difference, from those of its terms, however they depend on each other. */
export function identityOf({ kind }: Value): ((terms: Moments[]) => number) | undefined {
  if (kind === "add") return ([a, b = a]) => a.mean + b.mean;
  return kind === "subtract" ? ([a, b = a]) => a.mean - b.mean : undefined;
}
