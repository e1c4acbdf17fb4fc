// The algebra again, with the moments of each function of one known distribution found by quadrature.
import { descriptorOf } from "../families/named.js";
import {
  type Comparison,
  isComparison,
  isOperation,
  isRounding,
  OPERATIONS,
} from "../graph/operations.js";
import { regionOf } from "../graph/region.js";
import { divide, type Value, type ValueOf } from "../graph/value.js";
import { bottomUp } from "../graph/walk.js";
import { reportWork } from "../interrupt.js";
import { atom, type Form, isCertain, product, unlessNaN } from "./algebra.js";
import { areIndependent } from "./dependence.js";
import type { Distribution } from "./distribution.js";
import { formFrom, formOf } from "./forms.js";
import type { Moments } from "./moments.js";
import { chanceBetween, truthWith } from "./truths.js";

/** A value as a function of one input, whose distribution is known. A certain value has no input. */
interface Curve {
  input?: Value;
  /** It may jump at the cuts. `inside` is a place on the same side of each as x, clear of rounding. */
  at(x: number, inside: number): number;
  cuts: readonly number[];
  steps: number;
}

/** These bound the time of an integral, which is about that of this many draws. */
const [MAX_STEPS, MAX_PIECES, WORK_PER_INTEGRAL] = [32, 8, 50_000];

/** A function of up to three curves, if they have one input. */
function joined(f: (...args: number[]) => number, args: (Curve | undefined)[]): Curve | undefined {
  if (!args.every((arg) => arg !== undefined)) return undefined;
  const [input, another] = new Set(args.flatMap((arg) => arg.input ?? []));
  const [a, b = a, c] = args;
  const steps = 1 + a.steps + b.steps + (c?.steps ?? 0);
  if (another || args.length > 3 || steps > MAX_STEPS) return undefined;
  const at: Curve["at"] = (x, inside) => f(a.at(x, inside), b.at(x, inside), c?.at(x, inside));
  return { input, at, cuts: args.flatMap(({ cuts }) => cuts), steps };
}

const curveOf = bottomUp((node: Value, args: (Curve | undefined)[]): Curve | undefined => {
  const [{ kind }, form, region] = [node, formOf(node), regionOf(node)];
  if (isCertain(form)) return { at: () => form.shift, cuts: [], steps: 0 };
  if (region && formOf(region.input).distribution)
    return { ...region, at: (_, inside) => region.holds(inside) };
  // An integral could miss a jump whose place it is not told.
  const isSmooth = isOperation(kind) && !isComparison(kind) && !isRounding(kind);
  const curve = isSmooth ? joined(OPERATIONS[kind], args) : undefined;
  return curve ?? (form.distribution && { input: node, at: (x) => x, cuts: [], steps: 0 });
});

const isSimple = (x: Distribution | undefined): x is Distribution =>
  x !== undefined && x.pieces.length <= MAX_PIECES;

function curveMoments(curve: Curve | undefined): Partial<Moments> | undefined {
  const input = curve?.input && formOf(curve.input).distribution;
  if (!curve || !isSimple(input)) return undefined;
  reportWork(WORK_PER_INTEGRAL);
  return input.transformedMoments(curve.at, curve.cuts);
}

/** A family whose parameters follow one input, by the laws of total expectation and variance. */
function ofCompound(node: ValueOf<"source">, { dependence }: Form): Form {
  const { family, loop } = descriptorOf(node);
  // The moments of some other families are integrals themselves.
  const curves = loop || family.isDiscrete ? node.args.map(curveOf) : [undefined];
  const means = curveMoments(joined(family.moments.mean, curves));
  const variances =
    means?.stdev !== undefined && curveMoments(joined(family.moments.variance, curves));
  const stdev = Math.hypot(means?.stdev ?? NaN, Math.sqrt((variances || {}).mean ?? NaN));
  return atom({ dependence, mean: means?.mean, stdev: unlessNaN(stdev) });
}

function ofComparison(kind: Comparison, [a, b]: Form[], form: Form): Form {
  const [x, y] = [a.distribution, b.distribution];
  if (!(isSimple(x) && isSimple(y) && areIndependent(a.dependence, b.dependence))) return form;
  reportWork(WORK_PER_INTEGRAL);
  const chance = chanceBetween(kind, x, y);
  return chance === undefined
    ? form
    : truthWith(form.dependence, [Math.max(1 - chance, 0), chance]);
}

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
  if (isComplete(form)) return form;
  if (node.kind === "source") return ofCompound(node, form);
  if (isComparison(node.kind)) return ofComparison(node.kind, args, form);
  const found = curveMoments(curveOf(node));
  if (!found) return form;
  const [mean, stdev] = [form.mean ?? found.mean, found.stdev];
  const isSum = node.kind === "add" || node.kind === "subtract";
  return isSum ? { ...form, mean, stdev } : atom({ dependence: form.dependence, mean, stdev });
});
