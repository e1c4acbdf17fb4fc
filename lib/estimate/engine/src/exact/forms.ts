// The form of each node of a graph.

import type { Family } from "@ogive/random-family";
import { checkParameters, type Descriptor } from "../families/descriptor.js";
import { completed, lawOf } from "../families/law.js";
import { descriptorOf, NAMED } from "../families/named.js";
import { OPERATIONS, type Operation } from "../graph/operations.js";
import type { Value } from "../graph/value.js";
import { bottomUp } from "../graph/walk.js";
import { reportWork } from "../interrupt.js";
import {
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
  withDistribution,
} from "./algebra.js";
import { type Dependence, ON_EVERYTHING, union } from "./dependence.js";
import { Distribution, MAX_EXACT_PARTS } from "./distribution.js";
import { mixedMoments } from "./moments.js";
import { Piece } from "./piece.js";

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

/** Point masses go through the operation itself, as samples do: 3 / 10 is not 3 · 0.1. */
function ofOperation(kind: Operation, [a, b = a]: Form[]): Form {
  const form = RULES[kind](a, b);
  if (isCertain(form) || !form.distribution?.hasPoints) return form;
  const [only] = form.terms.keys();
  const isAlike = (x: Form): boolean => isCertain(x) || (x.terms.size === 1 && x.terms.has(only));
  if (!(isAlike(a) && isAlike(b))) return form;
  const placeIn = (x: Form, part: number): number =>
    isCertain(x) ? x.shift : (x.distribution as Distribution).placeOf(part);
  const move = (part: number): number => OPERATIONS[kind](placeIn(a, part), placeIn(b, part)) + 0;
  return { ...form, distribution: form.distribution.withPlaces(move) };
}

/** A count has a point mass at each integer whose probability does not underflow, if they are few enough. */
function ofCount(dependence: Dependence, family: Family, params: number[]): Form {
  const [low, high] = [family.quantile(1e-300, ...params), family.isf(1e-300, ...params)];
  if (!(high - low < MAX_EXACT_PARTS)) {
    const { mean, stdev } = family.moments;
    return atom({ dependence, mean: mean(...params), stdev: stdev(...params) });
  }
  const counts = Array.from({ length: high - low + 1 }, (_, i) => low + i);
  return ofMixture(
    dependence,
    counts.map((k) => family.density(k, ...params)),
    counts.map(certain),
  );
}

function ofFamily(dependence: Dependence, descriptor: Descriptor, args: Form[]): Form {
  if (!args.every(isCertain)) return atom({ dependence });
  const params = args.map(({ shift }) => shift);
  checkParameters(descriptor, params);
  const [a, b] = params;
  if (descriptor === NAMED.normal) return normal(dependence, a, b);
  if (descriptor === NAMED.lognormal) return exponential(normal(dependence, a, b));
  const { family } = descriptor;
  if (family.isDiscrete) return ofCount(dependence, family, params);
  return withDistribution(dependence, Distribution.of(new Piece(lawOf(family, ...params))));
}

/** The choice of a part is independent of the parts, so they may share sources. */
function ofMixture(dependence: Dependence, weights: readonly number[], parts: Form[]): Form {
  const distributions = parts.flatMap(({ distribution }) => distribution ?? []);
  const distribution =
    distributions.length === parts.length && Distribution.mixture(weights, distributions);
  if (distribution) return withDistribution(dependence, distribution);
  if (parts.some(({ mean }) => mean === undefined)) return atom({ dependence });
  const moments = parts.map(({ mean = NaN, stdev = NaN }) => ({ mean, stdev }));
  const { mean, stdev } = mixedMoments(weights, moments);
  return atom({ dependence, mean, stdev: Number.isNaN(stdev) ? undefined : stdev });
}

function emptyRange(low: number, high: number): RangeError {
  return new RangeError(`the truncation to ${low} and ${high} leaves no probability`);
}

function ofTruncation(dependence: Dependence, low: number, high: number, whole: Form): Form {
  if (!whole.distribution) return atom({ dependence });
  if (whole.distribution.quantile(0) >= low && whole.distribution.quantile(1) <= high) return whole;
  const distribution = whole.distribution.truncate(low, high);
  if (!distribution) throw emptyRange(low, high);
  return withDistribution(dependence, distribution);
}

/** The algebra of a node takes about as long as this many draws. */
const WORK_PER_NODE = 1000;

/** A node's form, from those of its arguments. */
export function formFrom(node: Value, args: Form[]): Form {
  if (node.kind === "constant") return certain(node.value);
  reportWork(WORK_PER_NODE);
  // Samples may have been computed from anything.
  if (node.kind === "samples") return atom({ dependence: ON_EVERYTHING });
  if (!("id" in node)) return ofOperation(node.kind, args);
  const dependence = args.reduce<Dependence>(
    (all, arg) => union(all, arg.dependence),
    [node.id, node.id],
  );
  switch (node.kind) {
    case "source":
      return ofFamily(dependence, descriptorOf(node), args);
    case "law":
      return withDistribution(dependence, Distribution.of(new Piece(completed(node.law))));
    case "mixture":
      return ofMixture(dependence, node.weights, args);
    case "truncate":
      return ofTruncation(dependence, node.low, node.high, args[0]);
  }
}

export const formOf: (node: Value) => Form = bottomUp(formFrom);
