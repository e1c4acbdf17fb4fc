// Interval arithmetic. It ignores shared sources, which can only make a range wider.
import type { Descriptor, Range } from "../families/descriptor.js";
import { descriptorOf } from "../families/named.js";
import { isComparison, isLogic, OPERATIONS, type Operation } from "./operations.js";
import { lift, type Operand, type Value } from "./value.js";
import { bottomUp } from "./walk.js";

const ANY: Range = [-Infinity, Infinity];
const NOT_NEGATIVE: Range = [0, Infinity];

function hull(ends: readonly number[]): Range {
  if (ends.some(Number.isNaN)) return ANY;
  return [ends.reduce((a, b) => Math.min(a, b)), ends.reduce((a, b) => Math.max(a, b))];
}

function ofFamily({ family, range }: Descriptor, params: Range[]): Range {
  const isFixed = params.every(([low, high]) => low === high);
  return isFixed ? hull(family.support(...params.map(([x]) => x))) : range(params);
}

/** Away from the cases set aside here, each operation is monotone in each operand. */
function ofOperation(kind: Operation, [a, b = a, c]: Range[]): Range {
  if (isComparison(kind) || isLogic(kind)) return [0, 1];
  if (kind === "choose") return hull([...b, ...c]);
  if (kind === "sin" || kind === "cos") return [-1, 1];
  if (kind === "tan") return ANY;
  if (kind === "abs" && a[0] < 0 && a[1] > 0) return [0, Math.max(-a[0], a[1])];
  if (kind === "power" && a[0] < 0) return b[0] === b[1] && b[0] % 2 === 0 ? NOT_NEGATIVE : ANY;
  if (kind === "divide" && b[0] < 0 && b[1] >= 0) return ANY;
  const corners = a.flatMap((x) => b.map((y) => OPERATIONS[kind](x, y + 0)));
  // 0 · ∞ and its kin lie between the corners beside them.
  const isScaling = kind === "multiply" || kind === "divide";
  return hull(isScaling ? corners.map((corner) => corner || 0) : corners);
}

function isNotNegative(samples: Float64Array): boolean {
  for (let i = 0; i < samples.length; i++) if (!(samples[i] >= 0)) return false;
  return true;
}

const rangeOf = bottomUp((node: Value, args: Range[]): Range => {
  switch (node.kind) {
    case "constant":
      return hull([node.value]);
    case "samples":
      return isNotNegative(node.samples) ? NOT_NEGATIVE : ANY;
    case "source":
      return ofFamily(descriptorOf(node), args);
    case "law":
      return [node.law.quantile(0), node.law.quantile(1)];
    case "mixture":
      return hull(args.flat());
    case "weighted":
      return hull(args.slice(0, args.length / 2).flat());
    case "group":
    case "score":
      return ANY;
    case "correlated":
      return args[1];
    case "randomSum":
      return ofOperation("multiply", [[Math.max(args[0][0], 0), args[0][1]], args[1]]);
    case "given":
      return args[0];
    case "truncate":
      return [Math.max(node.low, args[0][0]), Math.min(node.high, args[0][1])];
    default:
      return ofOperation(node.kind, args);
  }
});

/**
 * A range that holds every possible value, found without sampling. It may be wider than it need be.
 * Of a sample set it takes only the sign, since other samples could lie further out.
 *
 * @example
 * const { to, beta } = model();
 * bounds(add(multiply(to(1, 10), beta(2, 3)), 1)); // => [1, Infinity]
 */
export function bounds(value: Operand): readonly [low: number, high: number] {
  return rangeOf(lift(value));
}
