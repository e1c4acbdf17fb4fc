// The values on which a value's samples are regressed.
import { isCertain } from "../exact/algebra.js";
import { areIndependent } from "../exact/dependence.js";
import { formOf } from "../exact/forms.js";
import { isComparison, isOperation } from "../graph/operations.js";
import { regionOf } from "../graph/region.js";
import { multiply, subtract, type Value } from "../graph/value.js";

/** Each control adds to the cost of every sample. */
const [MAX_OPERANDS, MAX_DEEPER, MAX_VISITED] = [12, 3, 12];

/** What a truth compares, if it is a comparison or a region. Its chance agrees with that value's cdf. */
export function subjectOf(node: Value): Value | undefined {
  const [a, b] = node.args;
  return regionOf(node)?.input ?? (isComparison(node.kind) ? subtract(a, b) : undefined);
}

export const operandsOf = (node: Value): Value[] =>
  [...new Set(subjectOf(node) ? [] : node.args)]
    .filter((arg) => !isCertain(formOf(arg)))
    .slice(0, MAX_OPERANDS);

export function isProduct({ kind, args: [, exponent] }: Value): boolean {
  return (
    kind === "multiply" ||
    (kind === "power" && exponent.kind === "constant" && exponent.value === 2)
  );
}

/** Whether a step is smooth, but no line in its operands. */
function isCurved({ kind, args }: Value): boolean {
  const [a, b] = args.map((arg) => !isCertain(formOf(arg)));
  if (kind === "multiply") return a && b;
  return kind === "divide" ? b : ["power", "sqrt", "exp", "log"].includes(kind);
}

/** The operands of the curved steps just under a node, which it may undo, as in √(x² + y²) or x·y / y. */
function deeperOf(operands: Value[]): Value[] {
  const [queue, found] = [new Set(operands), new Set(operands)];
  for (const node of queue) {
    if (!isOperation(node.kind)) continue;
    for (const operand of operandsOf(node)) {
      if (isCurved(node)) found.add(operand);
      if (queue.size < MAX_VISITED) queue.add(operand);
    }
  }
  return [...found].slice(operands.length, operands.length + MAX_DEEPER);
}

/** The controls that may explain a curved step or a mapped set where its operands do not. */
export function furtherControlsOf(node: Value): Value[] {
  if (isProduct(node) || !(isCurved(node) || node.kind === "samples")) return [];
  const operands = operandsOf(node);
  const [x, y] = operands.map(formOf);
  if (!x || operands.length > 2) return [];
  if (y && node.kind === "divide" && areIndependent(x.dependence, y.dependence)) return [];
  // A parabola makes the mean agree with the operand's deviation. A known distribution needs none.
  const square = y || x.distribution ? [] : [multiply(operands[0], operands[0])];
  return [...deeperOf(operands), ...square];
}
