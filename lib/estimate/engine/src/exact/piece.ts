// A continuous law that has been cut to a range, then scaled and shifted.
import { clamp } from "@ogive/core-domain";
import { shapeByQuantile } from "@ogive/core-moments";
import type { Law } from "../families/law.js";

/** Fills in what a law leaves out. */
export function completed(law: Law): Required<Law> {
  const sf = (x: number): number => law.sf?.(x) ?? 1 - law.cdf(x);
  // 1 − p must stay below 1, where the quantile may be infinite.
  const isf = (p: number): number => law.isf?.(p) ?? law.quantile(1 - (p && Math.max(p, 2 ** -53)));
  const quantile = (p: number): number => law.quantile(p);
  const { mean, stdev } =
    law.mean !== undefined && law.stdev !== undefined
      ? { mean: law.mean, stdev: law.stdev }
      : shapeByQuantile((p, upper) => (upper ? isf(p) : quantile(p)));
  const [cdf, pdf] = [(x: number) => law.cdf(x), (x: number) => law.pdf(x)];
  const logpdf = (x: number): number => law.logpdf?.(x) ?? Math.log(law.pdf(x));
  return {
    cdf,
    sf,
    quantile,
    isf,
    pdf,
    logpdf,
    mean: law.mean ?? mean,
    stdev,
    mode: law.mode ?? NaN,
  };
}

/** The probability between two points, from the tail that keeps its digits. */
function massBetween(law: Required<Law>, low: number, high: number): number {
  const above = law.sf(low);
  return Math.max(above < 0.5 ? above - law.sf(high) : law.cdf(high) - law.cdf(low), 0);
}

/** `law`, given that it lies between `low` and `high`, where it has the probability `mass`. */
function conditioned(law: Required<Law>, low: number, high: number, mass: number): Required<Law> {
  const [cutBelow, cutAbove] = [law.cdf(low), law.sf(high)];
  const within = (x: number): number => clamp(x, low, high);
  const inverse = (p: number, upper: boolean): number => {
    if (p === 0 || p === 1) {
      return (p === 0) === upper ? within(law.isf(0)) : within(law.quantile(0));
    }
    const below = cutBelow + (upper ? 1 - p : p) * mass;
    const above = cutAbove + (upper ? p : 1 - p) * mass;
    // A tail that underflows would put a point of the integral at infinity.
    const least = Math.max(Math.min(below, above), Number.MIN_VALUE);
    return within(below < above ? law.quantile(least) : law.isf(least));
  };
  let moments: Moments | undefined;
  const momentsOnce = (): Moments => (moments ??= momentsOfCut(law, inverse));
  return {
    cdf: (x) => (x >= high ? 1 : Math.min(massBetween(law, low, within(x)) / mass, 1)),
    sf: (x) => (x <= low ? 1 : Math.min(massBetween(law, within(x), high) / mass, 1)),
    quantile: (p) => inverse(p, false),
    isf: (p) => inverse(p, true),
    pdf: (x) => (x >= low && x <= high ? law.pdf(x) / mass : 0),
    logpdf: (x) => (x >= low && x <= high ? law.logpdf(x) - Math.log(mass) : -Infinity),
    get mean() {
      return momentsOnce().mean;
    },
    get stdev() {
      return momentsOnce().stdev;
    },
    mode: within(law.mode),
  };
}

export interface Moments {
  mean: number;
  stdev: number;
}

/** A moment that the whole law lacks stays infinite while a tail is left uncut. */
function momentsOfCut(law: Required<Law>, inverse: (p: number, upper: boolean) => number): Moments {
  const tails = [inverse(0, false), inverse(0, true)].filter((end) => !Number.isFinite(end));
  const { mean, stdev } = shapeByQuantile(inverse);
  if (tails.length === 0 || Number.isFinite(law.stdev)) return { mean, stdev };
  return { mean: Number.isFinite(law.mean) ? mean : tails[0], stdev: Infinity };
}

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
    const law = conditioned(this.whole, low, high, massBetween(this.whole, low, high));
    const piece = new Piece(this.whole, this.scale, this.shift, low, high, law);
    return [piece, massBetween(this.law, low, high)];
  }
}
