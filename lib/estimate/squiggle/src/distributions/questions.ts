// Uncertain truths: comparisons, logic, choices and conditions.
import * as engine from "@ogive/estimate-engine";
import {
  and,
  equal,
  hasPointMass,
  isTruth,
  type Value as Node,
  not,
  type Operand,
} from "@ogive/estimate-engine";
import type { Context } from "../evaluation/context.js";
import { describe } from "../values/text.js";
import { untagged, type Value, withoutTags } from "../values/value.js";
import { Dist, nodeOf, type Quantity } from "./dist.js";

export type Truth = Dist | boolean;

const { less, lessOrEqual, greater, greaterOrEqual, or } = engine;
const COMPARISONS = { less, lessOrEqual, greater, greaterOrEqual };

export type Comparison = keyof typeof COMPARISONS;

const quantityOf = (node: Node, context: Context): Dist => new Dist(context, "sampleSet", node);

/** One use of a truth, as an operand for the engine. */
export function truthOf(truth: Truth): Operand {
  if (typeof truth === "boolean") return Number(truth);
  if (isTruth(truth.node)) return truth.use();
  throw new TypeError(
    "a condition must be true or false, or an uncertain truth such as x > 0, and this distribution has values other than 0 and 1",
  );
}

export function compare(comparison: Comparison, a: Quantity, b: Quantity, context: Context): Dist {
  if (Number.isNaN(a) || Number.isNaN(b))
    throw new RangeError("a distribution cannot be compared with NaN");
  return quantityOf(COMPARISONS[comparison](nodeOf(a), nodeOf(b)), context);
}

/** The samples that are searched for a point mass, where a run is too long to keep. */
const SEARCHED = 2 ** 20;

function canEqual(dist: Dist, x: number): boolean {
  const { node, context } = dist;
  const count = context.samples > SEARCHED ? SEARCHED : undefined;
  return dist.ask(
    () => hasPointMass(node, x) ?? context.estimator.samples(node, count).includes(x),
  );
}

/** The truth of `a == b`, if one is a number and the other a distribution that can be exactly that. */
export function uncertainEquality(a: Value, b: Value, context: Context): Dist | undefined {
  const [x, y] = [withoutTags(a), withoutTags(b)];
  const [dist, number] = x instanceof Dist ? [x, y] : [y, x];
  if (!(dist instanceof Dist && typeof number === "number" && canEqual(dist, number)))
    return undefined;
  return quantityOf(equal(dist.use(), number), context);
}

export function connect(connective: "and" | "or", a: Truth, b: Truth, context: Context): Dist {
  // A certain side that does not decide leaves the other as it is, with its exact answers.
  const neutral = connective === "and";
  const [x, y] = [a, b].filter((side) => side !== neutral).map(truthOf);
  return quantityOf(y === undefined ? (x as Node) : { and, or }[connective](x, y), context);
}

export const negate = (truth: Dist, context: Context): Dist =>
  quantityOf(not(truthOf(truth)), context);

/** Evaluates a branch, whose samples count only where the truth holds. */
function branchOf(truth: Operand, evaluate: () => Value, context: Context): Operand {
  const { guard, site } = context;
  context.guard = guard === undefined ? truth : and(guard, truth);
  try {
    const value = untagged(evaluate());
    context.site = site;
    if (value instanceof Dist) return value.use();
    if (typeof value === "boolean" || typeof value === "number") return Number(value);
    throw new TypeError(
      `an uncertain condition chooses between numbers, distributions or truths, not ${describe(value)}`,
    );
  } finally {
    context.guard = guard;
  }
}

/** `if` on an uncertain truth: both branches are evaluated, and each sample takes one. */
export function choose(condition: Dist, yes: () => Value, no: () => Value, context: Context): Dist {
  const truth = truthOf(condition);
  const [a, b] = [branchOf(truth, yes, context), branchOf(not(truth), no, context)];
  return quantityOf(engine.choose(truth, a, b), context);
}

/** @param fault - begins the error, which goes on with what `x` is */
export function checkOneQuantity(x: Quantity, fault: string): void {
  if (!(x instanceof Dist && x.isFresh)) return;
  throw new TypeError(
    `${fault} a Sym value or a point set, which is drawn afresh at each use; make it one quantity first, with SampleSet.fromDist`,
  );
}

export function given(x: Quantity, condition: Truth, context: Context): Dist {
  checkOneQuantity(x, "no condition bears on");
  const [whole, truth] = [nodeOf(x), truthOf(condition)];
  const node = engine.given(whole, truth);
  // A condition that has no bearing on x is not sampled with it.
  if (node === whole && context.estimator.estimate(truth).mean === 0)
    throw new RangeError("the condition is too rare to sample: it held in no sample");
  return quantityOf(node, context).checked();
}
