import { areIndependent } from "../exact/dependence.js";
import { exactly } from "../exact/exactly.js";
import { formOf } from "../exact/forms.js";
import { isOperation } from "../graph/operations.js";
import { add, constant, divide, multiply, operation, type Value } from "../graph/value.js";
import { bottomUp } from "../graph/walk.js";

/** A value with the same mean as another, at each value of an input. */
export interface Expectation {
  value: Value;
  /** Whether it is a function of the input alone, and so is that conditional mean. */
  isKnown: boolean;
}

/** Takes conditional means as far as their rules go. What is left has less noise to sample. */
export function expectationGiven(input: Value): (node: Value) => Expectation {
  const areApart = (a: Value, b: Value): boolean =>
    areIndependent(formOf(a).dependence, formOf(b).dependence);
  const isFunction = bottomUp(
    (node: Value, args: boolean[]): boolean =>
      node === input || node.kind === "constant" || (isOperation(node.kind) && args.every(Boolean)),
  );
  const meanApart = (node: Value): number =>
    areApart(node, input) ? (exactly(node).mean ?? NaN) : NaN;

  return bottomUp((node: Value, args: Expectation[]): Expectation => {
    if (isFunction(node)) return { value: node, isKnown: true };
    const mean = meanApart(node);
    if (Number.isFinite(mean)) return { value: constant(mean), isKnown: true };
    const [{ kind }, [a, b], values] = [node, node.args, args.map(({ value }) => value)];
    const isKnown = args.every((arg) => arg.isKnown);
    if (node.kind === "mixture") {
      const terms = values.map((value, i) => multiply(value, node.weights[i]));
      return { value: terms.reduce((x, y) => add(x, y)), isKnown };
    }
    const isLinear =
      kind === "add" ||
      kind === "subtract" ||
      (kind === "choose" && isFunction(a)) ||
      (kind === "divide" && isFunction(b)) ||
      (kind === "multiply" && (isFunction(a) || isFunction(b)));
    if (isLinear) return { value: operation(kind, ...values), isKnown };
    // A factor that is independent of all else counts by its mean.
    if ((kind === "multiply" || kind === "divide") && areApart(a, b)) {
      const factor = meanApart(kind === "divide" ? divide(1, b) : b);
      if (Number.isFinite(factor)) return { ...args[0], value: multiply(values[0], factor) };
      if (kind === "multiply" && Number.isFinite(meanApart(a)))
        return { ...args[1], value: multiply(values[0], values[1]) };
    }
    return { value: node, isKnown: false };
  });
}
