import { pearsonToSpearman } from "../graph/copula.js";
import type { Value } from "../graph/value.js";
import { asLognormal, covariance, type Form, linear } from "./algebra.js";
import { areIndependent } from "./dependence.js";
import { formOf } from "./forms.js";

/** A normal of which the value is a strictly rising function. */
function scoreOf(node: Value): Form | undefined {
  const form = formOf(node);
  if (form.isNormal) return form;
  const lognormal = asLognormal(form);
  if (lognormal) return linear(0, lognormal.exponent, Math.sign(lognormal.factor));
  const isContinuous = form.distribution && !form.distribution.hasPoints;
  return node.kind === "correlated" && isContinuous ? formOf(node.args[0]) : undefined;
}

/** Spearman's correlation, if the two are independent or have a Gaussian copula. */
export function exactRankCorrelation(a: Value, b: Value): number | undefined {
  if (areIndependent(formOf(a).dependence, formOf(b).dependence)) return 0;
  const [x, y] = [scoreOf(a), scoreOf(b)];
  const r = x && y ? covariance(x, y) / (x.stdev ?? NaN) / (y.stdev ?? NaN) : NaN;
  return Number.isNaN(r) ? undefined : pearsonToSpearman(r);
}
