import { clamp, isProbability } from "@ogive/core-domain";
import { type Moments, mixedMoments } from "./moments.js";
import { Piece } from "./piece.js";
import { integrate } from "./quadrature.js";

/** A point mass at a number, or a continuous piece, with its probability. */
export interface Part {
  weight: number;
  shape: number | Piece;
}

/** A point mass, or a piece's stretch between two cuts, with its probability and a place inside it. */
export interface Cell {
  weight: number;
  inside: number;
  part: Distribution;
}

/** The cuts in order, once each, between the two ends of the line. */
export function edgesOf(cuts: readonly number[]): number[] {
  return [-Infinity, ...Float64Array.from(new Set(cuts.filter(Number.isFinite))).sort(), Infinity];
}

/** Beyond this many parts, a mixture is sampled. */
export const MAX_EXACT_PARTS: number = 2000;

/** Likewise for its parts times its depth, or a long chain of mixtures would take quadratic time. */
const MAX_NESTED_PARTS = 20_000;

/** ln Σ e^x */
function logSum(logs: number[]): number {
  const top = Math.max(...logs);
  if (!Number.isFinite(top)) return top;
  return top + Math.log(logs.reduce((sum, each) => sum + Math.exp(each - top), 0));
}

const sizeOf = (x: number): number => Math.min(Math.abs(x) || Number.MIN_VALUE, Number.MAX_VALUE);

/** Halfway between two numbers: in their logarithms, while they are orders of magnitude apart. */
function between(low: number, high: number): number {
  if (low < 0 && high > 0) return 0;
  const a = sizeOf(low);
  const b = sizeOf(high);
  if (a < 4 * b && b < 4 * a) return low / 2 + high / 2;
  return (high > 0 ? 1 : -1) * Math.sqrt(a) * Math.sqrt(b);
}

/** A distribution that is known exactly: a flat mixture of point masses and continuous pieces. */
export class Distribution {
  private known: Moments | undefined;

  /** @param depth - how many mixtures inside one another it comes from */
  private constructor(
    private readonly parts: Part[],
    private readonly depth = 0,
  ) {}

  static of(shape: number | Piece): Distribution {
    return new Distribution([{ weight: 1, shape }]);
  }

  /** Merges equal shapes and scales the weights to a sum of 1. Undefined for none, or too many. */
  private static from(parts: Part[], depth: number): Distribution | undefined {
    const merged = new Map<number | Piece, number>();
    let total = 0;
    for (const { weight, shape } of parts) {
      if (weight > 0) merged.set(shape, weight + (merged.get(shape) ?? 0));
      total += weight;
    }
    if (merged.size === 0 || merged.size > MAX_EXACT_PARTS) return undefined;
    return new Distribution(
      [...merged].map(([shape, each]) => ({ weight: each / total, shape })),
      depth,
    );
  }

  static mixture(weights: readonly number[], all: Distribution[]): Distribution | undefined {
    const depth = all.reduce((most, each) => Math.max(most, each.depth + 1), 0);
    const flat = all.flatMap(({ parts }, i) =>
      parts.map(({ weight, shape }) => ({ weight: weight * weights[i], shape })),
    );
    const mixed = Distribution.from(flat, depth);
    return mixed && mixed.parts.length * depth <= MAX_NESTED_PARTS ? mixed : undefined;
  }

  /** The distribution of shift + scale · X, for a scale that is not 0. */
  affine(scale: number, shift: number): Distribution {
    if (scale === 1 && shift === 0) return this;
    return new Distribution(
      this.parts.map(({ weight, shape }) => ({
        weight,
        shape: shape instanceof Piece ? shape.affine(scale, shift) : shift + scale * shape,
      })),
      this.depth,
    );
  }

  get hasPoints(): boolean {
    return this.parts.some(({ shape }) => !(shape instanceof Piece));
  }

  /** Where the part with this index is, if it is a point mass. `affine` keeps the indices. */
  placeOf(part: number): number {
    return this.parts[part].shape as number;
  }

  /** The same, with each point mass moved to the place for its index. */
  withPlaces(placeOf: (part: number) => number): Distribution {
    return new Distribution(
      this.parts.map((part, i) =>
        part.shape instanceof Piece ? part : { ...part, shape: placeOf(i) },
      ),
      this.depth,
    );
  }

  /** The distribution given low ≤ X ≤ high, or undefined if that has no probability. */
  truncate(low: number, high: number): Distribution | undefined {
    return Distribution.from(
      this.parts.map(({ weight, shape }) => {
        const [kept, share] =
          shape instanceof Piece
            ? shape.truncate(low, high)
            : [shape, Number(shape >= low && shape <= high)];
        return { weight: weight * share, shape: kept };
      }),
      this.depth,
    );
  }

  /** The cells that have some probability. */
  cells(cuts: readonly number[]): Cell[] {
    const edges = edgesOf(cuts);
    return this.parts.flatMap(({ weight, shape }) => {
      if (!(shape instanceof Piece)) return { weight, inside: shape, part: Distribution.of(shape) };
      return edges.slice(1).flatMap((high, i) => {
        const [piece, share] = shape.truncate(edges[i], high);
        const inside = clamp(edges[i] / 2 + high / 2 || 0, -Number.MAX_VALUE, Number.MAX_VALUE);
        return share > 0 ? { weight: weight * share, inside, part: Distribution.of(piece) } : [];
      });
    });
  }

  private total(ofPiece: (piece: Piece) => number, ofPoint: (at: number) => boolean): number {
    let sum = 0;
    for (const { weight, shape } of this.parts) {
      sum += weight * (shape instanceof Piece ? ofPiece(shape) : Number(ofPoint(shape)));
    }
    return sum;
  }

  /** The probability above `x` if `upper`, or else below it, and at `x` too if `withTies`. */
  beyond(x: number, upper: boolean, withTies: boolean): number {
    if (Number.isNaN(x)) return NaN;
    const ofPiece = (piece: Piece): number => piece.tail(x, upper);
    return Math.min(
      this.total(ofPiece, (at) => (at === x ? withTies : at > x === upper)),
      1,
    );
  }

  private tail(x: number, upper: boolean): number {
    return this.beyond(x, upper, !upper);
  }

  /** The probability of a value at or below `x`. */
  cdf(x: number): number {
    return this.tail(x, false);
  }

  /** The probability of a value above `x`. */
  sf(x: number): number {
    return this.tail(x, true);
  }

  /** The density of the continuous part. Point masses add nothing to it. */
  pdf(x: number): number {
    return this.total(
      (piece) => piece.pdf(x),
      () => false,
    );
  }

  /** The logarithm of `pdf`, which stays finite where that underflows. */
  logpdf(x: number): number {
    return logSum(
      this.parts.map(({ weight, shape }) =>
        shape instanceof Piece ? Math.log(weight) + shape.logpdf(x) : -Infinity,
      ),
    );
  }

  /** The sign of the tail at `x` less `p`. A sum of weights that misses p by rounding alone is p. */
  private compareTail(x: number, upper: boolean, p: number): number {
    const slack = 1e-15 * p + (upper ? 1e-16 : 0);
    const excess = this.tail(x, upper) - p;
    if (Math.abs(excess) > 1e-3 * p + slack) return excess;
    // Between distant parts the sum rounds flat, and only the far tails of the parts tell.
    let passed = 0;
    const [gained, lost]: number[][] = [[], []];
    for (const { weight, shape } of this.parts) {
      if (shape instanceof Piece) {
        const isPassed = shape.tail(x, upper) > 0.5;
        (isPassed ? lost : gained).push(Math.log(weight) + shape.logTail(x, upper !== isPassed));
        if (isPassed) passed += weight;
      } else if (shape > x === upper) passed += weight;
    }
    if (Math.abs(passed - p) <= slack) return logSum(gained) - logSum(lost) || 0;
    return Math.abs(excess) <= slack ? 0 : excess;
  }

  /** The least x with cdf(x) ≥ p. */
  quantile(p: number): number {
    if (!isProbability(p)) return NaN;
    const upper = p > 0.5;
    const tail = upper ? 1 - p : p;
    const ends = this.parts.map(({ shape }) =>
      shape instanceof Piece ? shape.inverse(tail, upper) : shape,
    );
    // It lies among the parts' own quantiles.
    let [low, high] = [Math.min(...ends), Math.max(...ends)];
    if (p === 1 || low === high) return high;
    const reached = (x: number): boolean =>
      (upper ? -1 : 1) * this.compareTail(x, upper, tail) >= 0;
    if (reached(low)) return low;
    // The point masses are searched first. If there is nothing else, one of them is the answer.
    const { points } = this;
    for (let [from, to] = [0, points.length]; from < to; ) {
      const middle = (from + to) >> 1;
      const [x] = points[middle];
      if (reached(x)) [high, to] = [Math.min(x, high), middle];
      else [low, from] = [Math.max(x, low), middle + 1];
    }
    if (points.length === this.parts.length) return high;
    for (let x = between(low, high); x > low && x < high; x = between(low, high)) {
      if (reached(x)) high = x;
      else low = x;
    }
    return high;
  }

  /** Turns a uniform number into a draw, without the search that `quantile` needs. */
  draw(u: number): number {
    let [i, rest] = [0, u];
    while (i < this.parts.length - 1 && rest > this.parts[i].weight) rest -= this.parts[i++].weight;
    const { weight, shape } = this.parts[i];
    if (!(shape instanceof Piece)) return shape;
    return shape.inverse(Math.min(rest / weight, 1 - 2 ** -53), false);
  }

  private get moments(): Moments {
    return (this.known ??= mixedMoments(
      this.parts.map(({ weight }) => weight),
      this.parts.map(({ shape }) => (shape instanceof Piece ? shape : { mean: shape, stdev: 0 })),
    ));
  }

  /**
   * The moments of f(X), by quadrature. One that does not settle on a number is left out.
   *
   * @param f - it also gets a place inside the cell of x, which tells the side of each cut
   * @param cuts - where f may jump
   */
  transformedMoments(
    f: (x: number, inside: number) => number,
    cuts: readonly number[] = [],
  ): Partial<Moments> {
    const cells = this.cells(cuts);
    const ofCell = ({ inside, part }: Cell): Moments => {
      const [{ shape }] = part.parts;
      if (!(shape instanceof Piece)) return { mean: f(shape, shape), stdev: 0 };
      const found = integrate((p, upper) => f(shape.inverse(p, upper), inside));
      return {
        mean: found.isMeanSettled ? found.mean : NaN,
        stdev: found.isStdevSettled ? found.stdev : NaN,
      };
    };
    const { mean, stdev } = mixedMoments(
      cells.map(({ weight }) => weight),
      cells.map(ofCell),
    );
    if (!Number.isFinite(mean)) return {};
    return Number.isFinite(stdev) ? { mean, stdev } : { mean };
  }

  /** @deprecated Use `transformedMoments`. */
  momentsOf(...args: Parameters<Distribution["transformedMoments"]>): Partial<Moments> {
    return this.transformedMoments(...args);
  }

  get mean(): number {
    return this.moments.mean;
  }

  get stdev(): number {
    return this.moments.stdev;
  }

  /** The point masses, as pairs of a place and a probability, from left to right. */
  get points(): [number, number][] {
    return this.parts
      .flatMap(({ weight, shape }): [number, number][] =>
        shape instanceof Piece ? [] : [[shape, weight]],
      )
      .sort(([a], [b]) => a - b);
  }

  /** The continuous parts, each with its probability. */
  get pieces(): [Distribution, number][] {
    return this.parts
      .filter(({ shape }) => shape instanceof Piece)
      .map(({ weight, shape }) => [Distribution.of(shape), weight]);
  }

  /** The peak of a single family. Undefined for a mixture. */
  get mode(): number | undefined {
    const [{ shape }, second] = this.parts;
    if (second) return undefined;
    return shape instanceof Piece ? shape.mode : shape;
  }
}
