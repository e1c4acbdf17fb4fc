import type { Estimate } from "../estimate.js";
import { exactly } from "../exact/exactly.js";
import { add, constant, divide, maximum, subtract, type Value } from "../graph/value.js";

/**
 * q + max(x − q, 0) / (1 − p), at the quantile q (Rockafellar and Uryasev 2002). Its mean is least at
 * the true quantile, so an error in a sampled one hardly shows.
 */
export function tailIntegrand(x: Value, p: number, estimate: Estimate): Value {
  if (!(typeof p === "number" && p >= 0 && p < 1))
    throw new RangeError(`a tail's mean needs a probability from 0 to below 1, not ${p}`);
  if (p === 0) return x;
  const q = estimate.quantile(p);
  const { law } = estimate.exact ? exactly(x) : {};
  if (!law) return add(q, divide(maximum(subtract(x, q), 0), 1 - p));
  const above = law.cells([q]).filter(({ inside }) => inside > q);
  const excess = above.reduce((sum, { weight, part }) => sum + weight * (part.mean - q), 0);
  return constant(q + excess / (1 - p));
}
