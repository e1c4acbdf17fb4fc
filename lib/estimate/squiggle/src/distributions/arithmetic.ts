// Operations on the quantities that distributions stand for.
import * as engine from "@ogive/estimate-engine";
import {
  bounds,
  choose,
  exactly,
  holdsSamples,
  type Value as Node,
  type Operand,
  walk,
} from "@ogive/estimate-engine";
import type { Context } from "../evaluation/context.js";
import { isPlain } from "./alike.js";
import { Dist, type Form, nodeOf, type Quantity, toDist } from "./dist.js";
import { sampleSet } from "./sampling.js";

const { add, subtract, multiply, divide, power, minimum, maximum } = engine;
const OPERATIONS = { add, subtract, multiply, divide, power, minimum, maximum };

export type Operation = keyof typeof OPERATIONS;

const isSymbolic = (x: Quantity): boolean => typeof x === "number" || x.form === "symbolic";
const isFresh = (x: Quantity): boolean => typeof x === "number" || x.form !== "sampleSet";
const isFixed = (x: Quantity): boolean => typeof x === "number" || x.node.kind === "constant";
const familyOf = (x: Operand): string | undefined =>
  typeof x === "object" && x.kind === "source" ? x.family : undefined;

/** As in 0.10, a shift or a multiple of what is drawn afresh at each use is drawn afresh too. */
function staysFresh(operation: Operation, a: Quantity, b: Quantity): boolean {
  const isAffine = operation === "add" || operation === "subtract" || operation === "multiply";
  return isAffine && isFresh(a) && isFresh(b) && (isFixed(a) || isFixed(b));
}

/** A point set is copied at each use, so what it is made of needs no copy of its own. */
function operandFor(form: Form, x: Quantity): Operand {
  return form === "pointSet" && typeof x !== "number" && !holdsSamples(x.node) ? x.node : nodeOf(x);
}

/** The one source that equals a result, where normals are added or lognormals multiplied. */
function asOneSource(node: Node, context: Context): Node | undefined {
  if (node.kind === "constant") return node;
  const families = node.args.filter(({ kind }) => kind !== "constant").map(familyOf);
  const { law, lognormal } = exactly(node);
  if (!law) return undefined;
  if (lognormal && families.every((family) => family === "lognormal")) {
    return context.model.lognormal(...lognormal);
  }
  const isNormal = !lognormal && law.stdev > 0 && families.every((family) => family === "normal");
  return isNormal ? context.model.normal(law.mean, law.stdev) : undefined;
}

/** The samples of `x`, with 1 in place of any that an uncertain condition leaves out of this branch. */
function samplesInBranch(x: Operand, { estimator, guard }: Context): Float64Array {
  return estimator.samples(guard === undefined ? x : choose(guard, x, 1));
}

export function isEverNegative(x: Operand, context: Context): boolean {
  if (bounds(x)[0] >= 0) return false;
  return typeof x === "number" || samplesInBranch(x, context).some((each) => each < 0);
}

/** Refuses a quantity with a negative value among its samples. */
function checkNotNegative(x: Operand, what: string, context: Context): void {
  if (!isEverNegative(x, context)) return;
  throw new RangeError(
    `${what} needs values of at least 0, and this has negative ones; truncateLeft(x, 0) leaves them out`,
  );
}

/** Whether a value holds a count such as a Poisson's, which has some chance of 0, however slight. */
export const holdsCount = (x: Node): boolean =>
  walk([x]).some((node) => node.kind === "source" && node.descriptor?.family.isDiscrete);

function isEverZero(x: Operand, context: Context): boolean {
  if (typeof x === "number") return x === 0;
  if (!exactly(x).law?.points.some(([at]) => at === 0) || holdsCount(x)) return false;
  return context.guard === undefined || samplesInBranch(x, context).includes(0);
}

export function combine(operation: Operation, a: Quantity, b: Quantity, context: Context): Dist {
  const form = staysFresh(operation, a, b) ? "pointSet" : "sampleSet";
  const [x, y] = [a, b].map((each) => operandFor(form, each));
  if (Number.isNaN(x) || Number.isNaN(y))
    throw new RangeError("a distribution cannot be combined with NaN");
  if (operation === "divide" && isEverZero(y, context))
    throw new RangeError("cannot divide by zero");
  if (operation === "maximum") {
    context.noteFloor(x, y);
    context.noteFloor(y, x);
  }
  const node = OPERATIONS[operation](x, y);
  if (operation === "power" && typeof y === "number" && !Number.isInteger(y)) {
    checkNotNegative(x, "a fractional power", context);
  }
  const source = isSymbolic(a) && isSymbolic(b) && asOneSource(node, context);
  const result = new Dist(context, source ? "symbolic" : form, source || node);
  return operation === "power" &&
    typeof y !== "number" &&
    context.guard === undefined &&
    bounds(x)[0] < 0
    ? result.checked()
    : result;
}

const { exp, sqrt, abs, floor, ceil, round, sin, cos, tan, asin, acos, atan } = engine;
const FUNCTIONS = { exp, sqrt, abs, floor, ceil, round, sin, cos, tan, asin, acos, atan };

export type FunctionName = keyof typeof FUNCTIONS;

export function applied(name: FunctionName, x: Dist, context: Context): Dist {
  const operand = x.use();
  if (name === "sqrt") checkNotNegative(operand, "a square root", context);
  if ((name === "asin" || name === "acos") && isEverNegative(subtract(1, abs(operand)), context))
    throw new RangeError(`${name} needs values from -1 to 1, and this has others`);
  return new Dist(context, "sampleSet", FUNCTIONS[name](operand));
}

export function logarithm(x: Quantity, context: Context): Dist {
  const operand = nodeOf(x);
  checkNotNegative(operand, "a logarithm", context);
  return new Dist(context, "sampleSet", engine.log(operand));
}

/** A weight such as 1 − 0.8 − 0.2 is 0, but for rounding. */
function withoutRounding(weights: number[]): number[] {
  const slack = 1e-12 * weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => (weight < 0 && -weight < slack ? 0 : weight));
}

export function mixture(
  parts: Quantity[],
  weights: Quantity[] | undefined,
  context: Context,
): Dist {
  if (weights && !weights.every((weight) => typeof weight === "number")) {
    const nodes = parts.map((part) => toDist(part, context).use());
    return new Dist(
      context,
      "sampleSet",
      context.model.mixture(nodes, weights.map(nodeOf)),
    ).checked();
  }
  // Numbers, and mixtures of them, take the form of the other parts. Alone they are one quantity.
  const others = parts.filter((x) => typeof x !== "number" && (isFresh(x) || !isPlain(x.node)));
  const form = others.length > 0 && others.every(isFresh) ? "pointSet" : "sampleSet";
  const nodes = parts.map((part) => operandFor(form, toDist(part, context)));
  return new Dist(context, form, context.model.mixture(nodes, weights && withoutRounding(weights)));
}

/** A sample set has no more draws to give, so those out of range are replaced by those in it. */
function truncateSamples(dist: Dist, low: number, high: number, context: Context): Dist {
  const isKept = (x: number): boolean => x >= low && x <= high;
  const all = dist.samples();
  const kept = all.filter(isKept);
  if (kept.length === 0) throw new RangeError(`no samples fall between ${low} and ${high}`);
  if (kept.length === all.length) return dist;
  if (dist.order !== undefined) return sampleSet(context, kept);
  return sampleSet(
    context,
    all.map((x) => (isKept(x) ? x : kept[context.pick(kept.length)])),
  );
}

/** The distribution given low ≤ x ≤ high. */
export function truncate(dist: Dist, low: number, high: number, context: Context): Dist {
  context.noteFloor(dist.node, low);
  const form = isFresh(dist) ? "pointSet" : "sampleSet";
  const node = context.model.truncate(dist.node, low, high);
  if (!holdsSamples(node)) return new Dist(context, form, node).checked();
  const set = truncateSamples(dist, low, high, context);
  return form === set.form ? set : new Dist(context, form, set.node);
}
