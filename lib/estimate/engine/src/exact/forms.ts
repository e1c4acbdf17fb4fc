// The form of each node of a graph.

import type { Family } from "@ogive/random-family";
import { checkParameters, type Descriptor } from "../families/descriptor.js";
import { completed, lawOf } from "../families/law.js";
import { descriptorOf, NAMED } from "../families/named.js";
import { bounds } from "../graph/bounds.js";
import { checkDrawCount } from "../graph/model.js";
import { OPERATIONS, type Operation } from "../graph/operations.js";
import { regionOf } from "../graph/region.js";
import type { Value } from "../graph/value.js";
import { bottomUp } from "../graph/walk.js";
import { reportWork } from "../interrupt.js";
import {
  atom,
  atScore,
  certain,
  exponential,
  type Form,
  isCertain,
  linear,
  logarithm,
  mixed,
  momentsOrNaN,
  normal,
  opaque,
  product,
  quotient,
  raised,
  unlessNaN,
  withDistribution,
} from "./algebra.js";
import { countOf } from "./count.js";
import { areIndependent, type Dependence, ON_EVERYTHING, union } from "./dependence.js";
import { Distribution, MAX_EXACT_PARTS } from "./distribution.js";
import { randomSumMoments } from "./moments.js";
import { Piece } from "./piece.js";
import { folded, rounded, within } from "./reshaped.js";
import { both, chancesIn, chosen, compared, either, negated, truthWith } from "./truths.js";

const RULES: Record<Operation, (a: Form, b: Form, c: Form) => Form> = {
  add: (a, b) => linear(0, a, 1, b, 1),
  subtract: (a, b) => linear(0, a, 1, b, -1),
  multiply: product,
  divide: quotient,
  power: raised,
  minimum: opaque,
  maximum: opaque,
  exp: exponential,
  log: logarithm,
  sqrt: (a) => raised(a, certain(0.5)),
  abs: folded,
  floor: (a) => rounded("floor", a),
  ceil: (a) => rounded("ceil", a),
  round: (a) => rounded("round", a),
  sin: opaque,
  cos: opaque,
  tan: opaque,
  asin: opaque,
  acos: opaque,
  atan: opaque,
  less: (a, b) => compared("less", a, b),
  lessOrEqual: (a, b) => compared("lessOrEqual", a, b),
  and: both,
  or: either,
  not: negated,
  choose: chosen,
};

/** Point masses go through the operation itself, as samples do: 3 / 10 is not 3 · 0.1. */
function ofOperation(kind: Operation, [a, b = a, c]: Form[]): Form {
  const form = RULES[kind](a, b, c);
  if (kind === "choose" || isCertain(form) || !form.distribution?.hasPoints) return form;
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
  return mixed(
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

/** If the weights have a fixed sum and are independent of the parts, their means serve as weights. */
function ofWeighted(dependence: Dependence, node: Value, args: Form[]): Form {
  const half = args.length / 2;
  const [parts, weights] = [args.slice(0, half), args.slice(half)];
  const total = weights.reduce((a, b) => linear(0, a, 1, b, 1));
  const shares = weights.map(({ mean = NaN }) => mean / total.shift);
  const [ofParts, ofWeights] = [parts, weights].map((all) => all.reduce((a, b) => opaque(a, b)));
  const isExact =
    isCertain(total) &&
    shares.every(Number.isFinite) &&
    node.args.slice(half).every((weight) => bounds(weight)[0] >= 0) &&
    areIndependent(ofParts.dependence, ofWeights.dependence);
  return isExact ? mixed(dependence, shares, parts) : atom({ dependence });
}

function ofRandomSum(dependence: Dependence, [count, each]: Form[]): Form {
  // An exact mean would hide a count that no sample could be drawn for.
  for (const [at] of count.distribution?.points ?? []) checkDrawCount(at);
  for (const [piece] of count.distribution?.pieces ?? []) checkDrawCount(piece.draw(Math.SQRT1_2));
  if (count.mean === 0 || isCertain(each)) return product(count, each);
  const { mean, stdev } = randomSumMoments(momentsOrNaN(count), momentsOrNaN(each));
  if (isCertain(count) && each.isNormal) return normal(dependence, mean, stdev);
  return atom({ dependence, mean: unlessNaN(mean), stdev: unlessNaN(stdev) });
}

/** The truth of a region of a known distribution. */
function ofRegion(node: Value): Form | undefined {
  const region = regionOf(node);
  if (!region) return undefined;
  const { dependence, distribution = countOf(region.input) } = formOf(region.input);
  const chances = distribution && chancesIn(region, distribution);
  return chances && truthWith(dependence, chances);
}

function ofGiven({ args: [value, condition] }: Value, [x, truth]: Form[]): Form {
  const region = regionOf(condition);
  return region?.input === value ? within(region, x) : opaque(x, truth);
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
  if (node.kind === "given") return ofGiven(node, args);
  if (node.kind === "correlated") return atScore(args[0], args[1]);
  if (!("id" in node)) return ofRegion(node) ?? ofOperation(node.kind, args);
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
      return mixed(dependence, node.weights, args);
    case "weighted":
      return ofWeighted(dependence, node, args);
    case "randomSum":
      return ofRandomSum(dependence, args);
    case "group":
      return certain(0);
    case "score":
      return normal(dependence, 0, 1);
    case "truncate":
      return ofTruncation(dependence, node.low, node.high, args[0]);
  }
}

export const formOf: (node: Value) => Form = bottomUp(formFrom);
