import { clenshawCurtis } from "./clenshaw-curtis.js";

/** Enough to close in on a few jumps. */
const MAX_SPLITS = 120;

/** The error to aim for. It is that of the coarser rule, so the result is mostly far better. */
const AIM = 1e-13;

/** An error this small is only the rounding of subnormal numbers. */
const LEAST_ERROR = 1e-319;

/** An integral, with what is known of its error. */
export interface IntegralEstimate {
  value: number;
  error: number;
  /** The integral of the absolute value, against which the error counts. */
  size: number;
}

/**
 * Another name for `IntegralEstimate`.
 *
 * @deprecated
 */
export type Estimate = IntegralEstimate;

interface Panel extends IntegralEstimate {
  from: number;
  to: number;
}

function panelOf(f: (x: number) => number, from: number, to: number): Panel {
  let [value, change, size] = [0, 0, 0];
  for (const { x, fine, coarse } of clenshawCurtis()) {
    const y = (to - from) * f(from + x * (to - from));
    value += fine * y;
    change += (fine - coarse) * y;
    size += fine * Math.abs(y);
  }
  return { from, to, value, error: Math.abs(change), size };
}

function isRough({ error, size }: IntegralEstimate, tolerance: number): boolean {
  return error > tolerance * size + LEAST_ERROR;
}

/** The sum of some estimates. */
export function sumOfEstimates(parts: IntegralEstimate[]): IntegralEstimate {
  const sum = (key: keyof IntegralEstimate): number =>
    parts.reduce((total, part) => total + part[key], 0);
  return { value: sum("value"), error: sum("error"), size: sum("size") };
}

/**
 * Another name for `sumOfEstimates`.
 *
 * @deprecated
 */
export function totalOf(parts: IntegralEstimate[]): IntegralEstimate {
  return sumOfEstimates(parts);
}

/**
 * The integral of `f` from the first of the rising `cuts` to the last. The panel with the greatest
 * error is halved until the total error is small, or the work is too much.
 *
 * @param noise - the relative error of the values of `f`, which no halving can remove
 */
export function estimateIntegral(
  f: (x: number) => number,
  cuts: number[],
  noise = 0,
): IntegralEstimate {
  const panels = cuts.slice(1).map((to, i) => panelOf(f, cuts[i], to));
  for (let splits = 0; ; splits++) {
    const total = sumOfEstimates(panels);
    if (splits === MAX_SPLITS || !isRough(total, AIM + noise)) return total;
    const worst = panels.reduce((a, b) => (b.error > a.error ? b : a));
    const { from, to } = worst;
    const middle = from + (to - from) / 2;
    panels.splice(panels.indexOf(worst), 1, panelOf(f, from, middle), panelOf(f, middle, to));
  }
}

/** The value of an estimate, or NaN if its error is over `tolerance` times its size. */
export function converged(estimate: IntegralEstimate, tolerance: number): number {
  return isRough(estimate, tolerance) ? NaN : estimate.value;
}

/**
 * The integral that `estimateIntegral` finds, or NaN unless it has converged.
 *
 * @example
 * integral(Math.sqrt, [0, 9]); // => ~18.0000000000
 * integral((x) => Math.sin(1 / x), [1e-9, 1]); // => NaN
 */
export function integral(f: (x: number) => number, cuts: number[], noise = 0): number {
  return converged(estimateIntegral(f, cuts, noise), 10 * (AIM + noise));
}
