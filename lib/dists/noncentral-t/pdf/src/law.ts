// The variable is (Z + δ) / S, where Z is normal and v S² is chi-square. Take δ > 0.
//
// Above 0, x² / v is the odds of a beta variable of shapes ½ + j and v / 2, where j runs over whole
// and half counts with half their Poisson masses, for a mean of δ² / 2 (Lenth 1989). Below 0 the
// half counts' terms change sign and would cancel the others, so that side is an integral over S.
import { halve } from "@ogive/core-domain";
import {
  exp,
  expm1,
  log,
  log1p,
  log1pmx,
  logProduct,
  logRatio,
  scaledExp,
  times,
} from "@ogive/core-elementary";
import { logIntegral } from "@ogive/core-quadrature";
import { poissonPeak } from "@ogive/core-saddle-point/poisson";

/** With a smaller v, S is 0 to the last digit of any probability below 0. */
const LEAST_DEGREES = 1e-280;

/** What the density and the tails share, for δ > 0. */
export class PositiveDeltaLaw {
  /** The second shape. */
  readonly b: number;
  /** The Poisson mean. */
  readonly mean: number;
  /** Nearer to 0 than this, the density is flat. */
  readonly near: number;
  /** From here on, each tail is a power law, and the odds would soon leave the doubles. */
  readonly far: number;
  private readonly root: number;

  constructor(
    readonly v: number,
    readonly delta: number,
  ) {
    this.b = halve(v);
    this.mean = Math.max((delta * delta) / 2, Number.MIN_VALUE);
    this.root = Math.sqrt(v);
    this.near = (1e-18 * Math.min(this.root, 1)) / (1 + delta);
    this.far = Math.min(1e280 * this.root, Number.MAX_VALUE);
  }

  /** Two numbers whose ratio is the odds x² / v. */
  odds(x: number): [number, number] {
    return [x / this.root, this.root / x];
  }

  /**
   * ln E[(x S)ᵖᵒʷᵉʳ g(δ + x S)] for x > 0, where g(z) = e^(−z²/2) scaled(z) is the normal density or
   * tail. It is an integral over u = ln S.
   */
  logMeanBelow(x: number, power: number, scaled: (z: number) => number): number {
    const { delta } = this;
    const v = Math.max(this.v, LEAST_DEGREES);
    // At the peak, S solves (v + x²) S² + δ x S = v + power.
    const lead = Math.sqrt(v + power);
    const size = Math.hypot(Math.sqrt(v), x);
    const sinhShift = ((delta / 2) * (x / size)) / lead;
    // ln(lead / size), in a form that keeps its digits where v is the greater part of both.
    const logFirst = x * x < v ? (log1p(power / v) - log1p(x * (x / v))) / 2 : logRatio(lead, size);
    const centre = logFirst - Math.asinh(sinhShift);
    const width = Math.min(1 / lead, 1);
    const reach = scaledExp(centre, x);
    // Measured from there, the large parts are constants, and add no noise.
    const square = exp(2 * centre);
    const logIntegrand = (d: number): number => {
      const z = scaledExp(d, reach);
      if (!(z < 1e200 && d < 350)) return -Infinity;
      const ofS = (v / 2) * (expm1mx(2 * d) * square + 2 * d * expm1(2 * centre));
      const ofZ = reach * expm1(d) * (delta + (reach + z) / 2);
      return power * d - ofS - ofZ + log(scaled(delta + z));
    };
    const logHeight = logProduct(v, poissonPeak(v / 2)) - (v / 2) * expm1mx(2 * centre);
    const outer = logHeight + times(power, log(x) + centre) - (delta + reach) ** 2 / 2;
    if (outer < -1e18) return outer;
    return outer + logIntegral(logIntegrand, 0, width, 1e-15 * Math.sqrt(Math.abs(outer)));
  }
}

/** eˣ − 1 − x */
function expm1mx(x: number): number {
  return Math.abs(x) < 0.5 ? -log1pmx(expm1(x)) : expm1(x) - x;
}
