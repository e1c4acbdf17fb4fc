import { Curve } from "./curve.js";

/** A place, and the mass or the height there. */
export type Point = readonly [x: number, y: number];

/** A point set's heights: a density curve and point masses. They need not have a sum of 1. */
export class Shape {
  /** From left to right, with one for each place and none of no mass. */
  readonly points: readonly Point[];

  constructor(
    readonly curve: Curve = new Curve(),
    points: Iterable<Point> = [],
  ) {
    const masses = new Map<number, number>();
    for (const [x, y] of points) masses.set(x, y + (masses.get(x) ?? 0));
    this.points = [...masses].filter(([, y]) => y !== 0).sort(([a], [b]) => a - b);
  }

  /** About how many 8-byte words it takes, with the law that is made from it. */
  get size(): number {
    return 4 * this.curve.xs.length + 16 * this.points.length;
  }

  get mass(): number {
    return this.points.reduce((sum, [, y]) => sum + y, this.curve.area);
  }

  map(f: (y: number) => number): Shape {
    const points = this.points.map(([x, y]): Point => [x, f(y)]);
    return new Shape(this.curve.map(f), points);
  }

  /** Densities meet densities, and masses meet masses. */
  combine(other: Shape, f: (a: number, b: number) => number): Shape {
    const [mine, theirs] = [new Map(this.points), new Map(other.points)];
    const places = [...new Set([...mine.keys(), ...theirs.keys()])];
    const points = places.map((x): Point => [x, f(mine.get(x) ?? 0, theirs.get(x) ?? 0)]);
    return new Shape(this.curve.combine(other.curve, f), points);
  }

  /** Every number in it: the knots, their heights, and each point's place and mass. */
  numbers(): number[] {
    return [...this.curve.xs, ...this.curve.ys, ...this.points.flat()];
  }

  equals(other: Shape): boolean {
    const theirs = other.numbers();
    return this.size === other.size && this.numbers().every((x, i) => x === theirs[i]);
  }
}
