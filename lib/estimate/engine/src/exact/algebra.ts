// What mathematics knows of a quantity. Each is a linear form over atoms, so that shared terms
// cancel, and an atom may be the exponential of another form, so that products are sums too.
import { exp, log } from "@ogive/core-elementary";
import { lawOf } from "../families/law.js";
import { NAMED } from "../families/named.js";
import { areIndependent, type Dependence, ON_NOTHING, union } from "./dependence.js";
import { Distribution } from "./distribution.js";
import { type Moments, mixedMoments, productMoments } from "./moments.js";
import { Piece } from "./piece.js";

/** A member is undefined where there is no exact answer. */
export interface Facts {
  dependence: Dependence;
  mean?: number;
  stdev?: number;
  distribution?: Distribution;
  isNormal?: boolean;
  /** The quantity is e to this power. */
  exponent?: Form;
}

/** shift + Σ coefficient · atom */
export interface Form extends Facts {
  shift: number;
  terms: ReadonlyMap<Facts, number>;
}

/** A longer form becomes one atom, which bounds the work for each node. */
const MAX_TERMS = 32;

/** Every form gets every member, in one order. Spreading `facts` would take most of a model's time. */
function form(facts: Facts, shift: number, terms: Form["terms"]): Form {
  const { dependence, mean, stdev, distribution, isNormal, exponent } = facts;
  return { dependence, mean, stdev, distribution, isNormal, exponent, shift, terms };
}

export function atom(facts: Facts): Form {
  return form(facts, 0, new Map().set(facts, 1));
}

const NO_TERMS: Form["terms"] = new Map();

export function certain(x: number): Form {
  const distribution = Distribution.of(x);
  return form({ dependence: ON_NOTHING, mean: x, stdev: 0, distribution }, x, NO_TERMS);
}

export const isCertain = ({ terms }: Form): boolean => terms.size === 0;

export const momentsOrNaN = ({ mean = NaN, stdev = NaN }: Facts): Moments => ({ mean, stdev });

export const unlessNaN = (x: number): number | undefined => (Number.isNaN(x) ? undefined : x);

export function opaque(a: Facts, b: Facts = a): Form {
  return atom({ dependence: union(a.dependence, b.dependence) });
}

export function withDistribution(
  dependence: Dependence,
  distribution: Distribution,
  more?: Partial<Facts>,
): Form {
  if (distribution.stdev === 0 && !more) return certain(distribution.mean);
  const { mean, stdev } = distribution;
  return atom({
    dependence,
    mean,
    stdev,
    distribution,
    isNormal: more?.isNormal,
    exponent: more?.exponent,
  });
}

const STANDARD_NORMAL = Distribution.of(new Piece(lawOf(NAMED.normal.family, 0, 1)));

export function normal(dependence: Dependence, mean: number, stdev: number): Form {
  return linear(mean, withDistribution(dependence, STANDARD_NORMAL, { isNormal: true }), stdev);
}

function linearCombination(shift: number, terms: Map<Facts, number>): Form {
  if (terms.size === 0) return certain(shift);
  let [dependence, mean, stdev] = [ON_NOTHING, shift, 0];
  let [hasMean, hasStdev, isNormal, isUsable] = [true, true, true, Number.isFinite(shift)];
  for (const [term, coefficient] of terms) {
    isUsable &&= Number.isFinite(coefficient);
    hasMean &&= term.mean !== undefined;
    hasStdev &&= term.stdev !== undefined && areIndependent(dependence, term.dependence);
    isNormal &&= hasStdev && term.isNormal === true;
    mean += coefficient * (term.mean ?? NaN);
    if (hasStdev) stdev = Math.hypot(stdev, coefficient * (term.stdev ?? NaN));
    dependence = union(dependence, term.dependence);
  }
  const [[first, scale]] = terms;
  if (!isUsable) return opaque({ dependence });
  const facts: Facts = { dependence, isNormal };
  // Infinite means may cancel in a way that the terms do not show.
  if (hasMean && (Number.isFinite(mean) || hasStdev)) facts.mean = mean;
  if (hasStdev) facts.stdev = stdev;
  if (terms.size === 1) facts.distribution = first.distribution?.affine(scale, shift);
  else if (isNormal) facts.distribution = STANDARD_NORMAL.affine(stdev, mean);
  return terms.size > MAX_TERMS ? atom(facts) : form(facts, shift, terms);
}

/** shift + p · a + q · b */
export function linear(shift: number, a: Form, p: number, b: Form = a, q = 0): Form {
  const terms = new Map<Facts, number>();
  for (const [term, coefficient] of a.terms) terms.set(term, p * coefficient);
  for (const [term, coefficient] of q ? b.terms : []) {
    terms.set(term, (terms.get(term) ?? 0) + q * coefficient);
  }
  for (const [term, coefficient] of terms) if (coefficient === 0) terms.delete(term);
  return linearCombination(shift + p * a.shift + (q && q * b.shift), terms);
}

export function exponential(exponent: Form): Form {
  if (isCertain(exponent)) return certain(exp(exponent.shift));
  const { dependence, isNormal, mean = NaN, stdev = NaN } = exponent;
  if (!isNormal || !NAMED.lognormal.family.isValid(mean, stdev)) return opaque(exponent);
  const distribution = Distribution.of(new Piece(lawOf(NAMED.lognormal.family, mean, stdev)));
  return withDistribution(dependence, distribution, { exponent });
}

/** The form as factor · e^exponent, if it is a multiple of a lognormal. */
export function asLognormal(a: Form): { factor: number; exponent: Form } | undefined {
  if (a.terms.size !== 1 || a.shift !== 0) return undefined;
  const [[{ exponent }, factor]] = a.terms;
  return exponent && { factor, exponent };
}

export function logarithm(a: Form): Form {
  if (isCertain(a)) return certain(log(a.shift));
  const x = asLognormal(a);
  return x && x.factor > 0 ? linear(log(x.factor), x.exponent, 1) : opaque(a);
}

/** NaN, unless any two atoms are the same or independent. */
export function covariance(a: Form, b: Form): number {
  let sum = 0;
  for (const [x, p] of a.terms) {
    for (const [y, q] of b.terms) {
      if (x === y) sum += p * q * (x.stdev ?? NaN) ** 2;
      else if (!areIndependent(x.dependence, y.dependence)) return NaN;
    }
  }
  return sum;
}

export function product(a: Form, b: Form): Form {
  if (isCertain(a)) return linear(0, b, a.shift);
  if (isCertain(b)) return linear(0, a, b.shift);
  const [x, y] = [asLognormal(a), asLognormal(b)];
  if (x && y) {
    return linear(0, exponential(linear(0, x.exponent, 1, y.exponent, 1)), x.factor * y.factor);
  }
  const [p, q] = [a, b].map(momentsOrNaN);
  const { mean, stdev } = productMoments(p, q);
  if (!Number.isFinite(mean)) return opaque(a, b);
  const dependence = union(a.dependence, b.dependence);
  if (areIndependent(a.dependence, b.dependence)) {
    return atom({ dependence, mean, stdev: Number.isNaN(p.stdev + q.stdev) ? undefined : stdev });
  }
  const shifted = mean + covariance(a, b);
  return atom({ dependence, mean: Number.isFinite(shifted) ? shifted : undefined });
}

export function raised(a: Form, b: Form): Form {
  if (isCertain(a) && isCertain(b)) return certain(a.shift ** b.shift);
  if (isCertain(a) && a.shift > 0) return exponential(linear(0, b, log(a.shift)));
  if (!isCertain(b)) return opaque(a, b);
  if (b.shift === 0) return certain(1);
  if (b.shift === 1) return a;
  const x = asLognormal(a);
  if (x) return linear(0, exponential(linear(0, x.exponent, b.shift)), x.factor ** b.shift);
  return b.shift === 2 ? product(a, a) : opaque(a);
}

export function quotient(a: Form, b: Form): Form {
  if (isCertain(a) && isCertain(b)) return certain(a.shift / b.shift);
  // Only a point mass at 0 could spoil this.
  if (a === b && a.distribution?.points.every(([at]) => at !== 0)) return certain(1);
  return product(a, raised(b, certain(-1)));
}

/** A mixture. The choice of a part is independent of the parts, so they may share sources. */
export function mixed(dependence: Dependence, weights: readonly number[], parts: Form[]): Form {
  const distributions = parts.flatMap(({ distribution }) => distribution ?? []);
  const distribution =
    distributions.length === parts.length && Distribution.mixture(weights, distributions);
  if (distribution) return withDistribution(dependence, distribution);
  if (parts.some(({ mean }) => mean === undefined)) return atom({ dependence });
  const { mean, stdev } = mixedMoments(weights, parts.map(momentsOrNaN));
  return atom({ dependence, mean, stdev: unlessNaN(stdev) });
}

/** The quantile of `marginal` at a standard normal score. Normals and lognormals stay in the algebra. */
export function atScore(score: Form, marginal: Form): Form {
  if (isCertain(marginal)) return marginal;
  const { mean, stdev, distribution, isNormal } = marginal;
  if (isNormal) return linear(mean ?? NaN, score, stdev ?? NaN);
  const x = asLognormal(marginal);
  if (!x) return atom({ dependence: score.dependence, mean, stdev, distribution });
  const exponent = atScore(linear(0, score, Math.sign(x.factor)), x.exponent);
  return linear(0, exponential(exponent), x.factor);
}
