// A Sym value or a point set is drawn afresh at each use, so `x - x` is not 0. Each operation notes
// the names of such values in its operands, and warns when one is in two of them.
import { shortened } from "@ogive/estimate-text";
import { Dist } from "../distributions/dist.js";
import { encloses, type Span, textAt } from "../errors.js";
import type { ExpressionOf } from "../syntax/tree.js";
import { type Fn, isList, type Value, withoutTags } from "../values/value.js";
import type { Context } from "./context.js";

/** Where an operand is written, and its items if it is written as a list. */
export interface Written {
  span: Span;
  items?: readonly Written[];
}

/** What stands before the link of a chain that has this index. */
export function leftOf({ first, links, span }: ExpressionOf<"chain">, index: number): Written {
  if (index === 0) return first;
  const last = links[index - 1];
  return { span: { ...span, end: (last.kind === "binary" ? last.right : last).span.end } };
}

/** The fresh values in a formula, by their text, such as `x` or `rates.low`. */
type Uses = Map<string, { dist: Dist; span: Span }>;

/** An operand's value and its place. */
export type Argument = readonly [Value, Written];

const results = new WeakMap<Dist, { operation: Span; uses: Uses }>();

function usesIn([tagged, { span, items }]: Argument): Uses[] {
  const value = withoutTags(tagged);
  if (items && isList(value)) return items.flatMap((item, i) => usesIn([value[i], item]));
  if (!(value instanceof Dist)) return [];
  // What was computed elsewhere came here by a name, and its own uses are another formula's.
  const made = results.get(value);
  if (made && encloses(span, made.operation)) return [made.uses];
  return value.isFresh ? [new Map([[textAt(span), { dist: value, span }]])] : [];
}

/**
 * Notes the result of an operation.
 *
 * @param joint - the operands that count together in each sample
 * @param alternatives - those of which each sample takes only one, such as the branches of an `if`
 */
export function noteUses(
  result: Dist,
  joint: Argument[],
  alternatives: Argument[],
  operation: Span,
  context: Context,
): void {
  const [together, apart] = [joint.flatMap(usesIn), alternatives.flatMap(usesIn)];
  if (together.length + apart.length === 0) return;
  const uses: Uses = together.shift() ?? new Map();
  function check(others: Uses): void {
    // A point set comes from its operands' densities, and not from their draws.
    if (result.form === "pointSet") return;
    for (const [name, { dist, span }] of others) {
      if (uses.get(name)?.dist !== dist) continue;
      const message = `${shortened(name)} is drawn afresh at each use, so its uses in this formula are independent; SampleSet.fromDist makes it one quantity`;
      context.warn("drawn-twice", message, span);
    }
  }
  const add = (others: Uses): void => others.forEach((use, name) => uses.set(name, use));
  for (const others of together) {
    check(others);
    add(others);
  }
  apart.forEach(check);
  apart.forEach(add);
  results.set(result, { operation, uses });
}

/** Notes the result of a call. Each sample of a mixture takes one part, but all of its weights. */
export function noteCall(
  result: Dist,
  fn: Fn,
  args: Value[],
  operands: Written[],
  call: Span,
  context: Context,
): void {
  const all = operands.map((written, i): Argument => [args[i], written]);
  const isMixture = /^(Dist\.)?(mx|mixture)$/.test(fn.name);
  const hasWeights = all.length > 1 && isList(withoutTags(args[all.length - 1]));
  const parts = isMixture ? all.splice(0, all.length - Number(hasWeights)) : [];
  noteUses(result, all, parts, call, context);
}
