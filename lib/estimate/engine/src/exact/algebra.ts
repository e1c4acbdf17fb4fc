// What mathematics knows of a quantity. Each is a linear form over atoms, so that shared terms
// cancel, and an atom may be the exponential of another form, so that products are sums too.
import { exp, log } from "@ogive/core-elementary";
import { lawOf } from "../families/law.js";
import { FAMILIES } from "../families/table.js";
import { areIndependent, type Dependence, ON_NOTHING, union } from "./dependence.js";
import { Distribution } from "./distribution.js";
import { Piece } from "./piece.js";

/** A member is undefined where there is no exact answer. */
export interface Facts {
  dependence: Dependence;
  mean?: number;
  stdev?: number;
  law?: Distribution;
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
  const { dependence, mean, stdev, law, isNormal, exponent } = facts;
  return { dependence, mean, stdev, law, isNormal, exponent, shift, terms };
}

export function atom(facts: Facts): Form {
  return form(facts, 0, new Map().set(facts, 1));
}

const NO_TERMS: Form["terms"] = new Map();

export function certain(x: number): Form {
  const law = Distribution.of(x);
  return form({ dependence: ON_NOTHING, mean: x, stdev: 0, law }, x, NO_TERMS);
}

export const isCertain = ({ terms }: Form): boolean => terms.size === 0;

export function opaque(a: Facts, b: Facts = a): Form {
  return atom({ dependence: union(a.dependence, b.dependence) });
}

export function withLaw(dependence: Dependence, law: Distribution, more?: Partial<Facts>): Form {
  if (law.stdev === 0 && !more) return certain(law.mean);
  const { mean, stdev } = law;
  return atom({ dependence, mean, stdev, law, isNormal: more?.isNormal, exponent: more?.exponent });
}

const STANDARD_NORMAL = Distribution.of(new Piece(lawOf(FAMILIES.normal, 0, 1)));

export function normal(dependence: Dependence, mean: number, stdev: number): Form {
  return linear(mean, withLaw(dependence, STANDARD_NORMAL, { isNormal: true }), stdev);
}

function formOf(shift: number, terms: Map<Facts, number>): Form {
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
  if (terms.size === 1) facts.law = first.law?.affine(scale, shift);
  else if (isNormal) facts.law = STANDARD_NORMAL.affine(stdev, mean);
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
  return formOf(shift + p * a.shift + (q && q * b.shift), terms);
}

export function exponential(exponent: Form): Form {
  if (isCertain(exponent)) return certain(exp(exponent.shift));
  const { dependence, isNormal, mean = NaN, stdev = NaN } = exponent;
  if (!isNormal || !FAMILIES.lognormal.isValid(mean, stdev)) return opaque(exponent);
  const law = Distribution.of(new Piece(lawOf(FAMILIES.lognormal, mean, stdev)));
  return withLaw(dependence, law, { exponent });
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

export function product(a: Form, b: Form): Form {
  if (isCertain(a)) return linear(0, b, a.shift);
  if (isCertain(b)) return linear(0, a, b.shift);
  const [x, y] = [asLognormal(a), asLognormal(b)];
  if (x && y) {
    return linear(0, exponential(linear(0, x.exponent, 1, y.exponent, 1)), x.factor * y.factor);
  }
  const { mean: m = NaN, stdev: s = NaN } = a;
  const { mean: n = NaN, stdev: t = NaN } = b;
  if (!areIndependent(a.dependence, b.dependence) || !Number.isFinite(m * n)) return opaque(a, b);
  // Goodman (1960), "On the exact variance of products".
  const stdev = Number.isNaN(s + t) ? undefined : Math.hypot(s * t, s * n, t * m);
  return atom({ dependence: union(a.dependence, b.dependence), mean: m * n, stdev });
}

export function raised(a: Form, b: Form): Form {
  if (isCertain(a) && isCertain(b)) return certain(a.shift ** b.shift);
  if (isCertain(a) && a.shift > 0) return exponential(linear(0, b, log(a.shift)));
  if (!isCertain(b)) return opaque(a, b);
  if (b.shift === 0) return certain(1);
  if (b.shift === 1) return a;
  const x = asLognormal(a);
  return x
    ? linear(0, exponential(linear(0, x.exponent, b.shift)), x.factor ** b.shift)
    : opaque(a);
}

export function quotient(a: Form, b: Form): Form {
  if (isCertain(a) && isCertain(b)) return certain(a.shift / b.shift);
  // Only a point mass at 0 could spoil this.
  if (a === b && a.law?.points.every(([at]) => at !== 0)) return certain(1);
  return product(a, raised(b, certain(-1)));
}
