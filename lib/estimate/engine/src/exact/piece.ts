// A continuous law that has been cut to a range, then scaled and shifted.
import type { Law } from "../families/law.js";
import { conditioned, massBetween } from "./conditioned.js";

/** shift + scale · X, where X has the law `whole` cut to [low, high]. The scale is not 0. */
export class Piece {
  constructor(
    private readonly whole: Required<Law>,
    private readonly scale = 1,
    private readonly shift = 0,
    private readonly low = -Infinity,
    private readonly high = Infinity,
    private readonly law = whole,
  ) {}

  private standard(x: number): number {
    return (x - this.shift) / this.scale;
  }

  /** The probability below `x`, or above it if `upper`. */
  tail(x: number, upper: boolean): number {
    return this.law[upper === this.scale > 0 ? "sf" : "cdf"](this.standard(x));
  }

  logTail(x: number, upper: boolean): number {
    return this.law[upper === this.scale > 0 ? "logsf" : "logcdf"](this.standard(x));
  }

  inverse(p: number, upper: boolean): number {
    return this.shift + this.scale * this.law[upper === this.scale > 0 ? "isf" : "quantile"](p);
  }

  pdf(x: number): number {
    return this.law.pdf(this.standard(x)) / Math.abs(this.scale);
  }

  logpdf(x: number): number {
    return this.law.logpdf(this.standard(x)) - Math.log(Math.abs(this.scale));
  }

  get mean(): number {
    return this.shift + this.scale * this.law.mean;
  }

  get stdev(): number {
    return Math.abs(this.scale) * this.law.stdev;
  }

  get mode(): number {
    return this.shift + this.scale * this.law.mode;
  }

  affine(scale: number, shift: number): Piece {
    const { whole, low, high, law } = this;
    return new Piece(whole, scale * this.scale, shift + scale * this.shift, low, high, law);
  }

  /** The piece given that it lies in the range, and the probability of that. */
  truncate(from: number, to: number): [Piece, number] {
    const [a, b] = [this.standard(from), this.standard(to)];
    const low = Math.max(this.low, Math.min(a, b));
    const high = Math.min(this.high, Math.max(a, b));
    if (!(low < high)) return [this, 0];
    if (this.law.cdf(low) === 0 && this.law.sf(high) === 0) return [this, 1];
    // Always cut from the whole, so that repeated truncations do not nest.
    const law = conditioned(this.whole, low, high);
    const piece = new Piece(this.whole, this.scale, this.shift, low, high, law);
    return [piece, massBetween(this.law, low, high)];
  }
}
