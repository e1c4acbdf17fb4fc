// The algebra again, with the moments of each function of one known distribution found by quadrature.
import { isOperation, OPERATIONS } from "../graph/operations.js";
import { divide, type Value } from "../graph/value.js";
import { bottomUp } from "../graph/walk.js";
import { reportWork } from "../interrupt.js";
import { atom, type Form, isCertain, product } from "./algebra.js";
import { areIndependent } from "./dependence.js";
import { formFrom, formOf } from "./forms.js";

/** A value as a function of one input, whose distribution is known. A certain value has no input. */
interface Curve {
  input?: Value;
  at(x: number): number;
  steps: number;
}

/** These bound the time of an integral, which is about that of this many draws. */
const [MAX_STEPS, MAX_PIECES, WORK_PER_INTEGRAL] = [32, 8, 50_000];

const curveOf = bottomUp((node: Value, args: (Curve | undefined)[]): Curve | undefined => {
  const form = formOf(node);
  if (isCertain(form)) return { at: () => form.shift, steps: 0 };
  const [a, b] = [args[0], args.at(-1)];
  if (isOperation(node.kind) && a && b && (a.input === b.input || !a.input || !b.input)) {
    const [f, steps] = [OPERATIONS[node.kind], 1 + a.steps + b.steps];
    const at = (x: number): number => f(a.at(x), b.at(x));
    if (steps <= MAX_STEPS) return { input: a.input ?? b.input, at, steps };
  }
  return form.distribution && { input: node, at: (x) => x, steps: 0 };
});

const isComplete = ({ mean, stdev }: Form): boolean => mean !== undefined && stdev !== undefined;

const reciprocals = new WeakMap<Value, Form>();

/** The form of 1 / x. */
export function reciprocalOf(x: Value): Form {
  if (!reciprocals.has(x)) reciprocals.set(x, integratedFormOf(divide(1, x)));
  return reciprocals.get(x) as Form;
}

export const integratedFormOf: (node: Value) => Form = bottomUp((node: Value, args: Form[]) => {
  if (isComplete(formOf(node))) return formOf(node);
  const [a, b] = args;
  if (node.kind === "divide" && !args.some(isCertain)) {
    if (areIndependent(a.dependence, b.dependence)) return product(a, reciprocalOf(node.args[1]));
  }
  const form = formFrom(node, args);
  const curve = isComplete(form) ? undefined : curveOf(node);
  const input = curve?.input && formOf(curve.input).distribution;
  if (!input || input.pieces.length > MAX_PIECES) return form;
  reportWork(WORK_PER_INTEGRAL);
  const found = input.momentsOf(curve.at);
  const [mean, stdev] = [form.mean ?? found.mean, found.stdev];
  const isSum = node.kind === "add" || node.kind === "subtract";
  return isSum ? { ...form, mean, stdev } : atom({ dependence: form.dependence, mean, stdev });
});
