// An uncertain truth is a value that is 1 where it holds, and 0 elsewhere. Its mean is its chance.
import { bounds } from "./bounds.js";
import { descriptorOf } from "../families/named.js";
import { isComparison, isLogic } from "./operations.js";
import { lift, type Operand, operation, type Value } from "./value.js";
import { bottomUp } from "./walk.js";

const isBit = (x: number): boolean => x === 0 || x === 1;

const holdsBits = bottomUp((node: Value, args: boolean[]): boolean => {
  switch (node.kind) {
    case "constant":
      return isBit(node.value);
    case "samples":
      return node.samples.every(isBit);
    case "source":
      return descriptorOf(node).family.isDiscrete && bounds(node).every(isBit);
    case "subtract":
      return args[0] && args[1] && bounds(node)[0] >= 0;
    case "multiply":
    case "minimum":
    case "maximum":
    case "mixture":
    case "truncate":
    case "given":
      return args.every(Boolean);
    case "weighted":
      return args.slice(0, args.length / 2).every(Boolean);
    case "choose":
    case "correlated":
      return args.slice(1).every(Boolean);
    default:
      return isComparison(node.kind) || isLogic(node.kind);
  }
});

/**
 * Whether a value is built so that it can only be 0 or 1, as a comparison or a Bernoulli source is.
 *
 * @example
 * isTruth(model().source("bernoulli", 0.3)); // => true
 */
export function isTruth(value: Operand): boolean {
  return holdsBits(lift(value));
}

export function checkedTruth(operand: Operand): Value {
  if (isTruth(operand)) return lift(operand);
  throw new TypeError(
    "a condition must be 1 or 0 in every sample, as a comparison such as x > 0 is",
  );
}

/** The truth of a < b. */
export const less = (a: Operand, b: Operand): Value => operation("less", a, b);

/** The truth of a ≤ b. */
export const lessOrEqual = (a: Operand, b: Operand): Value => operation("lessOrEqual", a, b);

/**
 * The truth of a > b.
 *
 * @example
 * estimate(greater(model().normal(0, 1), 10)).mean; // => ~7.619853e-24
 */
export const greater = (a: Operand, b: Operand): Value => less(b, a);

/** The truth of a ≥ b. */
export const greaterOrEqual = (a: Operand, b: Operand): Value => lessOrEqual(b, a);

/** Holds where both truths do. */
export const and = (a: Operand, b: Operand): Value =>
  operation("and", checkedTruth(a), checkedTruth(b));

/**
 * The truth of a = b, which has a chance only where a − b has a point mass at 0.
 *
 * @example
 * estimate(equal(model().mixture([1, 2, 3, 4]), 3)).mean; // => 0.25
 */
export const equal = (a: Operand, b: Operand): Value => and(lessOrEqual(a, b), lessOrEqual(b, a));

/** Holds where either truth does. */
export const or = (a: Operand, b: Operand): Value =>
  operation("or", checkedTruth(a), checkedTruth(b));

/** Holds where the truth does not. */
export const not = (truth: Operand): Value => operation("not", checkedTruth(truth));

/**
 * `yes` in the samples where the truth holds, and `no` in the others.
 *
 * @example
 * const x = model().uniform(-1, 1);
 * estimate(choose(greater(x, 0), x, 0)).mean; // => ~0.2500000000
 */
export const choose = (truth: Operand, yes: Operand, no: Operand): Value =>
  operation("choose", checkedTruth(truth), yes, no);
