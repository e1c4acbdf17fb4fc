import { countFor } from "@ogive/estimate-engine/graph/sets";
import { checkMemory } from "../limits.js";
import type { Dist } from "./dist.js";

/**
 * The samples of some distributions of one run. All have one length, and the i-th of each comes from
 * the same draws of their inputs.
 *
 * @example
 * const [x, y] = jointSamples(run("x = 1 to 10; [x, 2 * x]").result);
 * y[7] / x[7]; // => 2
 */
export function jointSamples(dists: readonly Dist[]): Float64Array[] {
  const context = dists[0]?.context;
  if (!context) return [];
  if (dists.some((dist) => dist.context !== context))
    throw new TypeError("the distributions must come from one run");
  return context.aside(() => {
    const nodes = dists.map((dist) => dist.use());
    const count = countFor(nodes, context.samples);
    checkMemory(count * nodes.length);
    return nodes.map((node, i) =>
      dists[i].ask(() => {
        // The run's own samples are kept, and the next value builds on them.
        const isOwn = countFor([node], context.samples) === count;
        return context.estimator.samples(node, isOwn ? undefined : count);
      }),
    );
  });
}
