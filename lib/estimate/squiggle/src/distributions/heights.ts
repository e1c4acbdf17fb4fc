// A traced curve ends where its distribution has next to no mass. A product, quotient or power may have
// all its mass there, as when data surprise a prior. So it is traced anew from the densities' formulas.
import type { Distribution } from "@ogive/estimate-engine";
import { normcdf } from "@ogive/special-normcdf/formula";
import { Curve } from "./curve.js";
import { MAX_TRACED, shapeOf } from "./density.js";
import type { Dist } from "./dist.js";
import type { Shape } from "./shape.js";

/** A density that can be asked for anywhere. */
export interface Heights {
  /** The height just to one side of `x`. */
  at(x: number, isRight: boolean): number;
  /** Places near enough to each other that no peak hides between them. */
  knots: readonly number[];
  /** Where an endless tail underflows. A result with mass there cannot be traced. */
  horizons: readonly number[];
  /** How many formulas one height takes. A plain curve has none. */
  formulas: number;
}

/** The normal scores of a density's knots, out to where probabilities underflow. */
const SCORES = Array.from({ length: 149 }, (_, i) => i / 4);

/** Past this many, a result stands for its formulas, or a long chain of updates would take quadratic time. */
const MAX_FORMULAS = 16;

function ofLaw({ pieces }: Distribution): Heights {
  const traced = pieces.map(([piece, weight]) => {
    const mirrored = piece.affine(-1, 0);
    const knots = SCORES.flatMap((z) => [
      piece.quantile(normcdf(-z)),
      -mirrored.quantile(normcdf(-z)),
    ]);
    return { piece, weight, knots, low: piece.quantile(0), high: piece.quantile(1) };
  });
  const knots = traced.flatMap((each) => [...each.knots, each.low, each.high]);
  const finite = knots.filter(Number.isFinite);
  return {
    at: (x, isRight) =>
      traced.reduce(
        (sum, { piece, weight, low, high }) =>
          x === (isRight ? high : low) ? sum : sum + weight * piece.pdf(x),
        0,
      ),
    knots: finite,
    horizons: [
      ...(knots.includes(-Infinity) ? [Math.min(...finite)] : []),
      ...(knots.includes(Infinity) ? [Math.max(...finite)] : []),
    ],
    formulas: 1,
  };
}

const known = new WeakMap<Shape, Heights>();

export function heightsOf(dist: Dist): Heights {
  const [shape, { law }] = [shapeOf(dist), dist];
  if (!known.has(shape) && !dist.shape && law && law.pieces.length <= MAX_TRACED)
    known.set(shape, ofLaw(law));
  const { curve } = shape;
  const at: Heights["at"] = (x, isRight) => curve.beside(x, isRight);
  return known.get(shape) ?? { at, knots: curve.xs, horizons: [], formulas: 0 };
}

/** Notes the formula behind a shape, for what is built on it. */
export function withHeights(shape: Shape, heights: Heights): Shape {
  if (heights.formulas <= MAX_FORMULAS) known.set(shape, heights);
  return shape;
}

export function combined(f: (a: number, b: number) => number, a: Heights, b: Heights): Heights {
  return {
    at: (x, isRight) => f(a.at(x, isRight), b.at(x, isRight)),
    knots: a.knots.concat(b.knots),
    horizons: a.horizons.concat(b.horizons),
    formulas: a.formulas + b.formulas,
  };
}

/** A stretch is halved while a straight line misses its middle by this share of the whole area. */
const [TOLERANCE, MAX_HALVINGS] = [2e-8, 40];

function curveAt(places: number[], { at }: Heights): Curve {
  const [xs, ys]: number[][] = [[], []];
  for (const x of places) {
    for (const y of new Set([at(x, false), at(x, true)].filter(Number.isFinite))) {
      xs.push(x);
      ys.push(y);
    }
  }
  return new Curve(xs, ys);
}

function halved(curve: Curve, { at }: Heights): Curve {
  const [xs, ys]: number[][] = [[], []];
  const slack = TOLERANCE * Math.abs(curve.area);
  curve.xs.forEach((x, i) => {
    const [before, middle] = [curve.xs[i - 1], curve.xs[i - 1] / 2 + x / 2];
    const y = before < middle && middle < x ? at(middle, true) : NaN;
    if (Math.abs(y - curve.ys[i - 1] / 2 - curve.ys[i] / 2) * (x - before) > slack) {
      xs.push(middle);
      ys.push(y);
    }
    xs.push(x);
    ys.push(curve.ys[i]);
  });
  return new Curve(xs, ys);
}

/** Without the ends that hold less than this share of the area, which a chart would have to show. */
const NEGLIGIBLE = 1e-15;

function trimmed({ xs, ys }: Curve, area: number): Curve {
  const matters = (y: number, i: number): boolean =>
    Math.abs(y) * ((xs[i + 1] ?? xs[i]) - (xs[i - 1] ?? xs[i])) > NEGLIGIBLE * area;
  const [from, to] = [Math.max(ys.findIndex(matters) - 1, 0), ys.findLastIndex(matters) + 2];
  return new Curve(xs.slice(from, to), ys.slice(from, to));
}

/** The whole curve, or undefined if it has no finite area. */
export function traced(heights: Heights): Curve | undefined {
  let curve = curveAt(
    [...new Set(heights.knots)].sort((a, b) => a - b),
    heights,
  );
  for (let i = 0, size = 0; i < MAX_HALVINGS && size < curve.xs.length; i++) {
    size = curve.xs.length;
    curve = halved(curve, heights);
  }
  const area = Math.abs(curve.area);
  const isEnded = heights.horizons.every((x) => Math.abs(x * heights.at(x, true)) <= 1e-6 * area);
  return isEnded && area > 0 && area < Infinity ? trimmed(curve, area) : undefined;
}
