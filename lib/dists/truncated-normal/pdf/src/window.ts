import { densityOf } from "@ogive/core-density";
import { clamp } from "@ogive/core-domain";
import { SQRT_2PI, TINY } from "@ogive/core-elementary";
import { scaledMass } from "@ogive/special-normcdf/mass";

/**
 * A normal curve between two bounds, with all heights relative to the greatest between them. So a
 * window that is far out in a tail, or very narrow, keeps its digits.
 */
export class Window {
  /** The point between the bounds that is nearest to the mean. */
  readonly mode: number;
  readonly sigma: number;
  /** The area under the scaled curve, over σ √(2π). */
  readonly total: number;

  constructor(
    a: number,
    b: number,
    readonly mu: number,
    sigma: number,
  ) {
    this.mode = clamp(mu, a, b);
    // Past these limits the law is flat or a spike already, and ratios to sigma would be lost.
    this.sigma = Math.max(Math.min(sigma, (b - a) / TINY), Math.abs(this.mode * TINY - mu * TINY));
    this.total = Math.max(this.mass(a, b), Number.MIN_VALUE);
  }

  /** How many deviations lie between two points. */
  span(x: number, y: number): number {
    const distance = Math.abs(x - y);
    return distance < Infinity ? distance / this.sigma : 2 * (Math.abs(x / 2 - y / 2) / this.sigma);
  }

  /** How far the logarithm of the density at `x` is below its greatest value. */
  drop(x: number): number {
    const width = this.span(x, this.mode);
    return width * (this.span(this.mode, this.mu) + width / 2);
  }

  /** The mass between `low` and `high`, relative to the greatest height between those two. */
  mass(low: number, high: number): number {
    const { mu } = this;
    if (low < mu && mu < high)
      return scaledMass(0, this.span(low, mu)) + scaledMass(0, this.span(mu, high));
    return scaledMass(this.span(clamp(mu, low, high), mu), this.span(low, high));
  }

  density(x: number, inLogs: boolean): number {
    return densityOf(-this.drop(x), 1 / SQRT_2PI / this.total, this.sigma, inLogs);
  }
}
