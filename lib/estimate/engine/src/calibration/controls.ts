// The values on which a value's samples are regressed.
import { isCertain } from "../exact/algebra.js";
import { areIndependent } from "../exact/dependence.js";
import { formOf } from "../exact/forms.js";
import { isOperation } from "../graph/operations.js";
import { multiply, type Value } from "../graph/value.js";

/** Each control adds to the cost of every sample. */
const [MAX_DEEPER, MAX_VISITED] = [3, 12];

export const operandsOf = (node: Value): Value[] =>
  [...new Set(node.args)].filter((arg) => !isCertain(formOf(arg)));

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
  return kind === "divide" ? b : kind === "power" || kind === "exp" || kind === "log";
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
