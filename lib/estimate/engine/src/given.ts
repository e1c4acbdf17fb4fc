import { formOf } from "./exact/forms.js";
import { isOperation } from "./graph/operations.js";
import { holdsSamples } from "./graph/sets.js";
import { checkedTruth } from "./graph/truth.js";
import { lift, type Operand, type Value } from "./graph/value.js";
import { shareSources, walk } from "./graph/walk.js";
import { methodOf } from "./sampling/steps/given.js";

/** Each conditioned part searches the spare draws for itself. Past this, the whole does so once. */
const MAX_CONDITIONED = 8;

/** Whether the parts all take the same replacements, and these replace nothing that the rest uses. */
function keepsLinks(parts: Value[], rest: Value[]): boolean {
  if (parts.length > MAX_CONDITIONED) return false;
  if (parts.length > 1 && parts.some((part) => methodOf(part) !== "rejection")) return false;
  return !shareSources(parts, rest);
}

/**
 * `x` where the condition holds. A sample in which it fails is replaced by one in which it holds, and
 * by the same one for every value under that condition. Too rare a condition is an error.
 *
 * @param operand - x
 * @param condition - a truth
 * @example
 * const x = model().normal(0, 1);
 * estimate(given(add(x, 2), greater(x, 0))).mean; // => ~2.797884561
 */
export function given(operand: Operand, condition: Operand): Value {
  const [x, truth] = [lift(operand), checkedTruth(condition)];
  if (formOf(truth).mean === 0)
    throw new RangeError("the condition never holds, or is too rare for its chance to be a double");
  if (x.kind === "constant") return x;
  const conditioned = (node: Value): Value => ({ kind: "given", args: [node, truth] });
  // A sample set may have been computed from anything.
  if (holdsSamples(x) || holdsSamples(truth)) return conditioned(x);

  // Only what the condition bears on is conditioned. The rest keeps its samples and its formulas.
  const asked = new Set(walk([truth]).filter(({ kind }) => kind !== "constant"));
  const touched = new Set(asked);
  for (const node of walk([x])) if (node.args.some((arg) => touched.has(arg))) touched.add(node);
  const isOpen = (node: Value): boolean =>
    touched.has(node) && isOperation(node.kind) && !asked.has(node);
  const formula = walk([x], (node) => (isOpen(node) ? node.args : []));
  const parts = formula.filter((node) => touched.has(node) && !isOpen(node));
  const rest = formula.filter((node) => !touched.has(node));
  const copies = new Map(parts.map((part) => [part, conditioned(part)]));
  if (!keepsLinks([...copies.values()], rest)) return conditioned(x);
  const copyOf = (node: Value): Value => copies.get(node) ?? node;
  for (const node of formula.filter(isOpen))
    copies.set(node, { ...node, args: node.args.map(copyOf) });
  return copyOf(x);
}
