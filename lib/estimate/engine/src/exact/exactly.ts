import { log } from "@ogive/core-elementary";
import { lawOf } from "../families/law.js";
import { FAMILIES, type FamilyName, invalidParameters } from "../families/table.js";
import type { Operation } from "../graph/operations.js";
import { lift, type Operand, type Value } from "../graph/value.js";
import { bottomUp } from "../graph/walk.js";
import { reportWork } from "../interrupt.js";
import {
  asLognormal,
  atom,
  certain,
  exponential,
  type Form,
  isCertain,
  linear,
  logarithm,
  normal,
  opaque,
  product,
  quotient,
  raised,
  withLaw,
} from "./algebra.js";
import { type Dependence, ON_EVERYTHING, union } from "./dependence.js";
import { Distribution, mixedMoments } from "./distribution.js";
import { completed, Piece } from "./piece.js";

const RULES: Record<Operation, (a: Form, b: Form) => Form> = {
  add: (a, b) => linear(0, a, 1, b, 1),
  subtract: (a, b) => linear(0, a, 1, b, -1),
  multiply: product,
  divide: quotient,
  power: raised,
  minimum: opaque,
  maximum: opaque,
  exp: exponential,
  log: logarithm,
};

function ofFamily(dependence: Dependence, family: FamilyName, args: Form[]): Form {
  if (!args.every(isCertain)) return atom({ dependence });
  const params = args.map(({ shift }) => shift);
  if (!FAMILIES[family].isValid(...params)) throw invalidParameters(family, params);
  const [a, b] = params;
  if (family === "normal") return normal(dependence, a, b);
  if (family === "lognormal") return exponential(normal(dependence, a, b));
  if (family === "bernoulli") return ofMixture(dependence, [1 - a, a], [certain(0), certain(1)]);
  return withLaw(dependence, Distribution.of(new Piece(lawOf(FAMILIES[family], ...params))));
}

/** The choice of a part is independent of the parts, so they may share sources. */
function ofMixture(dependence: Dependence, weights: readonly number[], parts: Form[]): Form {
  const laws = parts.flatMap(({ law }) => law ?? []);
  const law = laws.length === parts.length && Distribution.mixture(weights, laws);
  if (law) return withLaw(dependence, law);
  if (parts.some(({ mean }) => mean === undefined)) return atom({ dependence });
  const moments = parts.map(({ mean = NaN, stdev = NaN }) => ({ mean, stdev }));
  const { mean, stdev } = mixedMoments(weights, moments);
  return atom({ dependence, mean, stdev: Number.isNaN(stdev) ? undefined : stdev });
}

function emptyRange(low: number, high: number): RangeError {
  return new RangeError(`the truncation to ${low} and ${high} leaves no probability`);
}

function ofTruncation(dependence: Dependence, low: number, high: number, whole: Form): Form {
  if (!whole.law) return atom({ dependence });
  if (whole.law.quantile(0) >= low && whole.law.quantile(1) <= high) return whole;
  const law = whole.law.truncate(low, high);
  if (!law) throw emptyRange(low, high);
  return withLaw(dependence, law);
}

/** The algebra of a node takes about as long as this many draws. */
const WORK_PER_NODE = 1000;

const formOf = bottomUp((node: Value, args: Form[]): Form => {
  if (node.kind === "constant") return certain(node.value);
  reportWork(WORK_PER_NODE);
  // Samples may have been computed from anything.
  if (node.kind === "samples") return atom({ dependence: ON_EVERYTHING });
  if (!("id" in node)) return RULES[node.kind](args[0], args[1]);
  const dependence = args.reduce<Dependence>(
    (all, arg) => union(all, arg.dependence),
    [node.id, node.id],
  );
  switch (node.kind) {
    case "source":
      return ofFamily(dependence, node.family, args);
    case "law":
      return withLaw(dependence, Distribution.of(new Piece(completed(node.law))));
    case "mixture":
      return ofMixture(dependence, node.weights, args);
    case "truncate":
      return ofTruncation(dependence, node.low, node.high, args[0]);
  }
});

/** What is known of a value without sampling. A member is undefined where there is no formula. */
export interface Exact {
  mean?: number;
  stdev?: number;
  law?: Distribution;
  /** The mean and deviation of the value's logarithm, if the value is lognormal. */
  lognormal?: [mu: number, sigma: number];
}

/**
 * What is known of a value without sampling.
 *
 * @example
 * const { to, beta } = model();
 * exactly(multiply(to(1, 10), to(1, 10))).law.quantile(0.5); // => ~10.00000000000
 * exactly(multiply(beta(1, 3), beta(1, 1))).mean; // => 0.125
 * exactly(multiply(beta(1, 3), beta(1, 1))).law; // => undefined
 */
export function exactly(value: Operand): Exact {
  const form = formOf(lift(value));
  const { mean, stdev, law } = form;
  const { factor = 0, exponent } = asLognormal(form) ?? {};
  if (!(exponent && factor > 0)) return { mean, stdev, law };
  const { mean: mu = NaN, stdev: sigma = NaN } = exponent;
  return { mean, stdev, law, lognormal: [log(factor) + mu, sigma] };
}
