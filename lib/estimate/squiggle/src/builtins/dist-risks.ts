// What risk models ask: the total of a number of losses, the mean of the worst cases, and what knowing more is worth.
import { exactly, walk } from "@ogive/estimate-engine";
import { Dist, NODE_WORDS, nodeOf, toDist } from "../distributions/dist.js";
import { checkOneQuantity } from "../distributions/questions.js";
import { type Declaration, declare, on } from "./builtin.js";
import { dist, number, optional, quantities, quantity } from "./types.js";

export const distRisks: Declaration[] = [
  declare(
    "[Dist.]sumOfDraws",
    "The sum of `count` new independent draws of `each`. The count may be uncertain.",
    "mean(sumOfDraws(poisson(3), uniform(0, 10))) // ~15.000",
    on("count, each => Dist", [quantity, quantity], ([count, each], context) => {
      const [n, x] = [nodeOf(count), toDist(each, context).node];
      const node = context.model.sumOfDraws(n, x);
      const originals = walk([x]);
      context.budget.allocate(originals.length * NODE_WORDS);
      walk([node.args[1]]).forEach((copy, i) => context.record(copy, originals[i]));
      const sum = new Dist(context, "sampleSet", node);
      // The engine checks a known count at once, and any other in each sample.
      const { law, count: known } = exactly(n);
      sum.ask(() => exactly(node));
      return law || known ? sum : sum.checked();
    }),
  ),
  declare(
    "[Dist.]tailMean",
    "The mean above the quantile at `p`: the expected shortfall.",
    "tailMean(uniform(0, 10), 0.8) // ~9.000",
    on("x, p => Number", [quantity, number], ([x, p], context) => {
      const { node, context: own } = toDist(x, context);
      return new Dist(own, "sampleSet", own.estimator.tailIntegrand(node, p)).mean;
    }),
  ),
  declare(
    "[Dist.]valueOfInformation",
    "What knowing everything before choosing, or just `input`, adds to the best mean of the options.",
    "x = uniform(-1, 1); valueOfInformation([x + normal(0, 5), 0], x) // ~0.2500",
    on("options, input => Number", [quantities, optional(dist)], ([options, input], context) => {
      if (input) checkOneQuantity(input, "nothing depends on");
      const gain = context.estimator.informationIntegrand(options.map(nodeOf), input?.use());
      return Math.max(new Dist(context, "sampleSet", gain).mean, 0);
    }),
  ),
];
