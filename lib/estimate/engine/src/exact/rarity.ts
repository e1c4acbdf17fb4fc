import type { Value } from "../graph/value.js";
import { bottomUp } from "../graph/walk.js";
import { descriptorOf } from "../families/named.js";
import { isTruth } from "../graph/truth.js";
import { exactly } from "./exactly.js";

function chancesAt(node: Value): readonly number[] {
  if (node.kind === "mixture") return node.weights;
  if (node.kind === "weighted") {
    const means = node.args.slice(node.args.length / 2).map((x) => exactly(x).mean ?? NaN);
    const total = means.reduce((sum, mean) => sum + (mean || 0), 0);
    return means.map((mean) => mean / total);
  }
  const isCount = node.kind === "source" && descriptorOf(node).family.isDiscrete;
  // A whole number that is nearly always the same differs with a chance of about its variance.
  return isCount || isTruth(node) ? [(exactly(node).stdev ?? NaN) ** 2] : [];
}

/** The least known chance of an event under a value: a mixture's part, a truth, or a count's departure from its mode. */
export const rarestChanceIn: (node: Value) => number = bottomUp((node: Value, args: number[]) => {
  // A condition holds in every sample, however rare it is.
  const chances = node.kind === "given" ? [args[0]] : [...args, ...chancesAt(node)];
  return chances.reduce((least, p) => (p > 0 && p < least ? p : least), 1);
});
