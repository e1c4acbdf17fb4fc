import { type Law, rankOf } from "@ogive/estimate-engine";

/** Heights joined by straight lines, and 0 outside them. An x that comes twice is a jump. */
export class Curve {
  constructor(
    readonly xs: readonly number[] = [],
    readonly ys: readonly number[] = [],
  ) {}

  /** The area up to each x. */
  areas(): number[] {
    const { xs, ys } = this;
    let sum = 0;
    return xs.map((x, i) => (sum += i && ((x - xs[i - 1]) * (ys[i] + ys[i - 1])) / 2));
  }

  get area(): number {
    return this.areas().at(-1) ?? 0;
  }

  /** The height just to one side of `x`. */
  beside(x: number, isRight: boolean): number {
    const { xs, ys } = this;
    const i = rankOf(xs, x, isRight);
    if (i === 0 || i === xs.length) return 0;
    const share = (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
    return (1 - share) * ys[i - 1] + share * ys[i];
  }

  height(x: number): number {
    return Math.max(this.beside(x, false), this.beside(x, true));
  }

  map(f: (y: number) => number): Curve {
    return new Curve(this.xs, this.ys.map(f));
  }

  /** The heights f(this, other), at the knots of both. */
  combine(other: Curve, f: (a: number, b: number) => number): Curve {
    const knots = Float64Array.from(this.xs.concat(other.xs)).sort();
    const [xs, ys]: number[][] = [[], []];
    const add = (x: number, isRight: boolean): void => {
      const y = f(this.beside(x, isRight), other.beside(x, isRight));
      if (x === xs[xs.length - 1] && y === ys[ys.length - 1]) return;
      xs.push(x);
      ys.push(y);
    };
    knots.forEach((x, i) => {
      if (x === knots[i - 1]) return;
      if (i > 0) add(x, false);
      if (x < knots[knots.length - 1]) add(x, true);
    });
    return new Curve(xs, ys);
  }

  /** The stretches where the height is not 0. */
  segments(): [number, number][] {
    const { xs, ys } = this;
    const found: [number, number][] = [];
    for (let i = 1; i < xs.length; i++) {
      if (xs[i] === xs[i - 1] || (ys[i] === 0 && ys[i - 1] === 0)) continue;
      const last = found.at(-1);
      if (last?.[1] === xs[i - 1]) last[1] = xs[i];
      else found.push([xs[i - 1], xs[i]]);
    }
    return found;
  }
}

export function sumOf([first = new Curve(), ...rest]: Curve[]): Curve {
  return rest.reduce((sum, curve) => sum.combine(curve, (a, b) => a + b), first);
}

/** The distribution whose density is in proportion to a curve, which has an area and is nowhere negative. */
export class CurveLaw implements Law {
  readonly mean: number;
  readonly stdev: number;
  readonly mode: number;
  private readonly areas: number[];
  private readonly area: number;

  constructor(readonly curve: Curve) {
    const { xs, ys } = curve;
    this.areas = curve.areas();
    this.area = this.areas[xs.length - 1];
    const mean = (this.mean = this.average((x) => x));
    this.stdev = Math.sqrt(this.average((x) => (x - mean) ** 2));
    this.mode = xs[ys.indexOf(ys.reduce((a, b) => Math.max(a, b)))];
  }

  /** By Simpson's rule, which is exact for a line times a quadratic. */
  private average(f: (x: number) => number): number {
    const { xs, ys } = this.curve;
    let sum = 0;
    for (let i = 1; i < xs.length; i++) {
      const [a, b] = [xs[i - 1], xs[i]];
      const middle = 2 * (ys[i - 1] + ys[i]) * f((a + b) / 2);
      sum += ((b - a) * (ys[i - 1] * f(a) + middle + ys[i] * f(b))) / 6;
    }
    return sum / this.area;
  }

  pdf(x: number): number {
    return this.curve.height(x) / this.area;
  }

  cdf(x: number): number {
    const { xs, ys } = this.curve;
    const i = rankOf(xs, x, true) - 1;
    if (i < 0 || i === xs.length - 1) return i < 0 ? 0 : 1;
    const rise = ((x - xs[i]) / (xs[i + 1] - xs[i])) * (ys[i + 1] - ys[i]);
    return (this.areas[i] + (x - xs[i]) * (ys[i] + rise / 2)) / this.area;
  }

  quantile(p: number): number {
    const { xs, ys } = this.curve;
    const i = rankOf(this.areas, p * this.area, p === 0) - 1;
    const share = (p * this.area - this.areas[i]) / (this.areas[i + 1] - this.areas[i]);
    const left = ys[i] / (ys[i] + ys[i + 1]);
    // The root of a quadratic, in the form that does not cancel.
    const along = share && share / (left + Math.sqrt(left * left + share * (1 - 2 * left)));
    return Math.min(xs[i] + along * (xs[i + 1] - xs[i]), xs[i + 1]);
  }
}
