import type { Accumulator } from "./accumulator.js";
import { PlainSum } from "./sum.js";

export function checkCorrection(correction: number): void {
  if (typeof correction !== "number") {
    throw new TypeError(`correction must be a number, not ${typeof correction}`);
  }
}

/**
 * A variance with the divisor n − `correction`, by Welford's update (1962). Values are measured
 * from the first, so that a large common part costs no digits (Chan, Golub and LeVeque 1983).
 */
export class PlainVariance implements Accumulator {
  private count = 0;
  private origin = 0;
  private mean = 0;
  private readonly sum = new PlainSum();
  private readonly squares = new PlainSum();

  constructor(private readonly correction: number) {
    checkCorrection(correction);
  }

  add(x: number): void {
    if (this.count++ === 0) this.origin = x;
    const shifted = x - this.origin;
    const before = this.mean;
    this.sum.add(shifted);
    this.mean = this.sum.value() / this.count;
    this.squares.add((shifted - before) * (shifted - this.mean));
  }

  value(): number {
    const divisor = this.count - this.correction;
    return this.count > 0 && divisor > 0 ? this.squares.value() / divisor : NaN;
  }

  /** Divides the values so far by a power of two. */
  divide(power: number): void {
    this.origin /= power;
    this.mean /= power;
    this.sum.divide(power);
    this.squares.divide(power).divide(power);
  }
}

/** Between 1 / WIDE and WIDE, deviations can be squared and summed. */
const WIDE = 2 ** 450;

/** One step of this size brings any other deviation there. */
const RESCALE = 2 ** 625;

/** A variance whose squares neither overflow nor underflow, as it scales them to suit the greatest. */
export class Variance implements Accumulator {
  private origin: number | undefined;
  /** The power of two by which deviations are multiplied, or 0 until there is one. */
  private scale = 0;
  private readonly scaled: PlainVariance;

  constructor(correction: number) {
    this.scaled = new PlainVariance(correction);
  }

  add(x: number): void {
    const origin = (this.origin ??= x);
    if (this.scale === 0 && x !== origin) {
      this.scale = Math.abs(x - origin) < 1 / WIDE ? RESCALE : 1;
    }
    while (Math.abs(x - origin) * this.scale > WIDE && this.scale >= 1) {
      this.scale /= RESCALE;
      this.scaled.divide(RESCALE);
    }
    this.scaled.add(x * this.scale - origin * this.scale);
  }

  value(): number {
    return this.scaled.value() / (this.scale || 1) / (this.scale || 1);
  }

  /** The root of the variance, even where the variance itself overflows or underflows. */
  stdev(): number {
    return Math.sqrt(this.scaled.value()) / (this.scale || 1);
  }
}
