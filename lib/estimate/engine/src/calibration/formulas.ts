// Where a value's moments follow from those of its arguments, they do so for sampled ones too.
import { areIndependent, union } from "../exact/dependence.js";
import { formOf } from "../exact/forms.js";
import { reciprocalOf } from "../exact/integrated.js";
import { type Moments, mixedMoments, productMoments } from "../exact/moments.js";
import type { Value } from "../graph/value.js";

export type Formula = (args: Moments[]) => Moments;

/** The formula for both moments, if there is one. */
export function formulaOf(node: Value): Formula | undefined {
  if (node.kind === "mixture") return (parts) => mixedMoments(node.weights, parts);
  if (node.kind === "not") return ([{ mean, stdev }]) => ({ mean: 1 - mean, stdev });
  if (node.kind === "correlated") return ([, marginal]) => marginal;
  const [x, y, z] = node.args;
  if (node.kind === "choose") {
    const branches = union(formOf(y).dependence, formOf(z).dependence);
    if (!areIndependent(formOf(x).dependence, branches)) return undefined;
    return ([{ mean }, yes, no]) => mixedMoments([mean, 1 - mean], [yes, no]);
  }
  if (!y || !areIndependent(formOf(x).dependence, formOf(y).dependence)) return undefined;
  if (node.kind === "multiply") return ([a, b]) => productMoments(a, b);
  if (node.kind === "divide") {
    const { mean, stdev } = reciprocalOf(y);
    if (mean === undefined || stdev === undefined) return undefined;
    return ([a]) => productMoments(a, { mean, stdev });
  }
  const sign = signOf(node);
  if (!sign) return undefined;
  return ([a, b]) => ({ mean: a.mean + sign * b.mean, stdev: Math.hypot(a.stdev, b.stdev) });
}

/** That of the second term of a sum or difference. It is 0 for any other node. */
export function signOf({ kind }: Value): number {
  return Number(kind === "add") - Number(kind === "subtract");
}
