// The chances of comparisons and of their logic, and what follows from them.
import { type Comparison, OPERATIONS } from "../graph/operations.js";
import type { Region } from "../graph/region.js";
import {
  asLognormal,
  type Form,
  isCertain,
  linear,
  logarithm,
  mixed,
  opaque,
  certain,
} from "./algebra.js";
import type { Count } from "./count.js";
import { areIndependent, type Dependence, union } from "./dependence.js";
import type { Distribution } from "./distribution.js";

/** Each is found from its own tail, so that a tiny one keeps its digits. */
export type Chances = [no: number, yes: number];

export function truthWith(dependence: Dependence, chances: Chances): Form {
  return mixed(dependence, chances, [certain(0), certain(1)]);
}

export function chancesOf({ distribution, mean }: Form): Chances | undefined {
  if (distribution) return [distribution.cdf(0), distribution.sf(0)];
  return mean === undefined ? undefined : [1 - mean, mean];
}

export function chancesIn(
  { cuts, holds }: Pick<Region, "cuts" | "holds">,
  whole: Distribution | Count,
): Chances | undefined {
  const chances: Chances = [0, 0];
  for (const { weight, inside } of whole.cells(cuts)) {
    const truth = holds(inside);
    if (Number.isNaN(truth)) return undefined;
    chances[truth] += weight;
  }
  return chances;
}

/** By the difference of the two sides, or of their logarithms, if that is known. */
export function compared(kind: Comparison, a: Form, b: Form): Form {
  const isPositive = (x: Form): boolean => (asLognormal(x)?.factor ?? 0) > 0;
  const [x, y] = [a, b].every(isPositive) ? [a, b].map(logarithm) : [a, b];
  const difference = linear(0, x, 1, y, -1);
  const { distribution } = difference;
  // Rounding would decide the ties of a point mass.
  const isUsable = distribution && (isCertain(difference) || !distribution.hasPoints);
  const holds = (at: number): number => OPERATIONS[kind](at, 0);
  const chances = isUsable && chancesIn({ cuts: [0], holds }, distribution);
  return chances ? truthWith(union(a.dependence, b.dependence), chances) : opaque(a, b);
}

export function negated(a: Form): Form {
  const chances = chancesOf(a);
  return chances ? truthWith(a.dependence, [chances[1], chances[0]]) : opaque(a);
}

export function both(a: Form, b: Form): Form {
  const [x, y] = [chancesOf(a), chancesOf(b)];
  if (!(x && y && areIndependent(a.dependence, b.dependence))) return opaque(a, b);
  return truthWith(union(a.dependence, b.dependence), [x[0] + x[1] * y[0], x[1] * y[1]]);
}

export const either = (a: Form, b: Form): Form => negated(both(negated(a), negated(b)));

/** A choice by a truth that is independent of both branches is a mixture of them. */
export function chosen(truth: Form, yes: Form, no: Form): Form {
  if (isCertain(truth) && !Number.isNaN(truth.shift)) return truth.shift ? yes : no;
  const [branches, chances] = [opaque(yes, no), chancesOf(truth)];
  if (!(chances && areIndependent(truth.dependence, branches.dependence)))
    return opaque(truth, branches);
  return mixed(union(truth.dependence, branches.dependence), chances, [no, yes]);
}

/** The chance that a < b or a ≤ b, for independent a and b: the mean over one of the other's tail. */
export function chanceBetween(
  kind: Comparison,
  a: Distribution,
  b: Distribution,
): number | undefined {
  const [outer, inner, isUpper] = b.hasPoints ? [b, a, false] : [a, b, true];
  // The tail must have no jump under an integral.
  if (inner.hasPoints && outer.pieces.length > 0) return undefined;
  return outer.transformedMoments((x) => inner.beyond(x, isUpper, kind === "lessOrEqual")).mean;
}
