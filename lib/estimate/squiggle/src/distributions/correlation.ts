import { type Correlations, type Value as Node, walk } from "@ogive/estimate-engine";
import type { Context } from "../evaluation/context.js";
import { Dist, NODE_WORDS, type Quantity } from "./dist.js";

/** Only the distributions of the marginals count, so they need no use of their own. */
export function correlate(
  marginals: Quantity[],
  correlations: Correlations,
  context: Context,
): Dist[] {
  const nodes = context.model.correlate(
    marginals.map((x) => (x instanceof Dist ? x.node : x)),
    correlations,
  );
  const made = walk(nodes, (node: Node) => node.args.slice(0, node.kind === "correlated" ? 1 : 2));
  context.budget.allocate(made.length * NODE_WORDS);
  for (const node of made) context.record(node);
  return nodes.map((node) => new Dist(context, "sampleSet", node));
}

export function rankCorrelation(a: Dist, b: Dist, { estimator }: Context): number {
  const lengthOf = ({ node, order }: Dist): number =>
    node.kind === "samples" && order !== undefined ? node.samples.length : NaN;
  // Short lists of one length are paired as they stand, as in `SampleSet.map2`.
  return lengthOf(a) === lengthOf(b)
    ? estimator.rankCorrelation(a.node, b.node)
    : estimator.rankCorrelation(a.use(), b.use());
}
