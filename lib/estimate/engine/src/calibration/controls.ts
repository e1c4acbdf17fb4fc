// The values on which a value's samples are regressed.
import { isCertain } from "../exact/algebra.js";
import { formOf } from "../exact/forms.js";
import { isComparison, isOperation } from "../graph/operations.js";
import { regionOf } from "../graph/region.js";
import { multiply, subtract, type Value } from "../graph/value.js";

/** Each control adds to the cost of every sample. */
const [MAX_OPERANDS, MAX_DEEPER, MAX_VISITED] = [12, 3, 12];

export interface Controls {
  operands: Value[];
  /** The values that a curved step may restore, as x in √(x²) or x·y / y. */
  deeper: Value[];
  /** The square of a lone operand. A parabola makes the mean agree with that operand's deviation. */
  squares: Value[];
}

export const listOf = ({ operands, deeper, squares }: Controls): Value[] => [
  ...operands,
  ...deeper,
  ...squares,
];

/** What a truth compares, if it is a comparison or a region. Its chance agrees with that value's cdf. */
export function subjectOf(node: Value): Value | undefined {
  const [a, b] = node.args;
  return regionOf(node)?.input ?? (isComparison(node.kind) ? subtract(a, b) : undefined);
}

const isUncertain = (node: Value): boolean => !isCertain(formOf(node));

const operandsOf = (node: Value): Value[] =>
  [...new Set(subjectOf(node) ? [] : node.args)].filter(isUncertain).slice(0, MAX_OPERANDS);

/** Whether a step is smooth, but no line in its operands. */
function isCurved({ kind, args }: Value): boolean {
  if (kind === "multiply") return args.every(isUncertain);
  return kind === "divide" ? isUncertain(args[1]) : ["power", "sqrt", "exp", "log"].includes(kind);
}

export function controlsOf(node: Value): Controls {
  const operands = operandsOf(node);
  if (!(isCurved(node) || node.kind === "samples")) return { operands, deeper: [], squares: [] };
  const [queue, found] = [new Set(operands), new Set(operands)];
  for (const each of queue) {
    for (const operand of isOperation(each.kind) ? operandsOf(each) : []) {
      if (isCurved(each)) found.add(operand);
      if (queue.size < MAX_VISITED) queue.add(operand);
    }
  }
  const deeper = [...found].slice(operands.length, operands.length + MAX_DEEPER);
  return {
    operands,
    deeper,
    squares: operands.length === 1 ? [multiply(operands[0], operands[0])] : [],
  };
}
