import {
  converting,
  type Derived,
  underived,
  type Vectorized,
  vectorized,
} from "@ogive/core-factory";

/** One `T` for each moment. A moment is Infinity where it diverges, NaN where it is undefined. */
export interface ByMoment<T> {
  /** The mean. */
  mean: T;
  /** The variance. */
  variance: T;
  /** The standard deviation. */
  stdev: T;
  /** The skewness. */
  skewness: T;
  /** The excess kurtosis, which is 0 for a normal variable. */
  kurtosis: T;
  /** The quantile at one half. */
  median: T;
  /** The most likely value. */
  mode: T;
  /** The entropy, in nats. */
  entropy: T;
}

/** A moment as a function of the parameters. */
type Formula<P extends number[]> = (...params: P) => number;

/** One moment, as a function of the parameters. */
export interface Moment<P extends number[]> extends Vectorized<P> {}

/** Gives every moment in a record, and has a function for each. */
export interface Moments<P extends number[]> extends ByMoment<Moment<P>> {
  (...params: P): ByMoment<number>;
}

/**
 * A formula for each moment, but one of the variance and its root may be left out. The
 * root needs its own if it can stay in range where the variance does not.
 */
export type Formulas<P extends number[]> = Omit<ByMoment<Formula<P>>, "variance" | "stdev"> &
  ({ variance: Formula<P> } | { stdev: Formula<P> });

/**
 * A skewness or kurtosis, of `order` 3 or 4, where the upper tail falls as x^(−index). It is
 * infinite once that moment diverges, and undefined once the variance does.
 */
export function heavyTailed(index: number, order: number, value: number): number {
  if (index > order) return value;
  return index > 2 ? Infinity : NaN;
}

/** Checks the parameters for each formula, by the family's `support`. */
export function familyMoments<P extends number[]>(
  support: (...params: P) => [number, number],
  formulas: NoInfer<Formulas<P>>,
  derived: Derived = underived(support.length),
): Moments<P> {
  const variance: Formula<P> =
    "variance" in formulas ? formulas.variance : (...params) => formulas.stdev(...params) ** 2;
  const stdev: Formula<P> =
    "stdev" in formulas ? formulas.stdev : (...params) => Math.sqrt(variance(...params));
  const checked =
    (formula: Formula<P>, needsSpread = false): Formula<P> =>
    (...args) => {
      const params = args.slice(0, derived.args.length) as P;
      const [low, high] = support(...params);
      const isUndefined = needsSpread && low === high && stdev(...params) === 0;
      return Number.isNaN(low) || isUndefined ? NaN : formula(...params) + 0;
    };
  const each: ByMoment<Formula<P>> = {
    mean: checked(formulas.mean),
    variance: checked(variance),
    stdev: checked(stdev),
    skewness: checked(formulas.skewness, true),
    kurtosis: checked(formulas.kurtosis, true),
    median: checked(formulas.median),
    mode: checked(formulas.mode),
    entropy: checked(formulas.entropy),
  };
  const all = (...params: P): unknown =>
    Object.fromEntries(Object.entries(each).map(([name, f]) => [name, f(...params)]));
  const functions = Object.entries(each).map(([name, f]) => [
    name,
    vectorized(f, { ...derived, name }),
  ]);
  return Object.assign(converting<P, unknown>(all, derived), Object.fromEntries(functions));
}
