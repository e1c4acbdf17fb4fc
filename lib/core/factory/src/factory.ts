// The factory call form, which fixes every argument but the data.
import { type ArrayForms, arrayForms, type Loop, loopOver, type Scalar } from "@ogive/core-strided";

/** A function of the data alone, with its strided and ndarray forms. */
export interface Bound extends ArrayForms {
  (x: number): number;
}

/** Fixes the parameters, and gives a function of the remaining argument. */
export type Factory<P extends unknown[]> = (...params: P) => Bound;

/** Makes a loop that gives the results of `f`, which has been bound to `params`. */
export type Vectorizer = (f: Scalar, params: number[]) => Loop;

/**
 * A function whose parameters have been checked and worked on once. `variant` chooses among
 * companions: a tail, a side, or whether to give the logarithm.
 */
export type Prepared<V> = (x: number, variant: V) => number;

/** What invalid parameters prepare. */
export const invalid = (): number => NaN;

/** Adds the array forms to `f`. */
export function bound(f: Scalar, loop: Loop = loopOver(f)): Bound {
  return Object.assign(f, arrayForms(loop));
}

/** The factory of a function that gains nothing by knowing its parameters early. */
export function factoryOf<P extends number[]>(
  plain: (x: number, ...params: P) => number,
  vectorize: Vectorizer = loopOver,
): Factory<P> {
  const call = plain as (...args: number[]) => number;
  return (...params) => {
    // Engines inline a call with named arguments, but not a spread.
    const [a, b, c, d] = params;
    const f = (x: number): number => call(x, a, b, c, d);
    return bound(f, vectorize(f, params));
  };
}

/** The factory of one variant of a function that does some of its work ahead, in `prepare`. */
export function factoryFrom<P extends number[], V>(
  prepare: (...params: P) => Prepared<V>,
  variant: V,
  vectorize: Vectorizer = loopOver,
): Factory<P> {
  return (...params) => {
    const prepared = prepare(...params);
    const f = (x: number): number => prepared(x, variant);
    return bound(f, vectorize(f, params));
  };
}
