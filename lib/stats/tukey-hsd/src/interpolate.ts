// A tail of the studentized range takes milliseconds, and k groups need k (k − 1) / 2 of them.
import { sumBy } from "@ogive/core-hypothesis/sum";

type Curve = (x: number) => number;

const DEGREE = 16;

/** Shares of a piece's width that lie between its nodes, where its polynomial is checked. */
const CHECKS = [0.02, 0.45, 0.98];
const TOLERANCE = 1e-11;

/** With at most this many values, each is worked out exactly. */
const FEW = 50;

/** The polynomial through Chebyshev's points, in barycentric form (Berrut and Trefethen 2004). */
function polynomialOn(f: Curve, low: number, high: number): Curve {
  const nodes = Array.from({ length: DEGREE + 1 }, (_, j) => {
    const x = low + (high - low) * Math.sin((Math.PI * j) / (2 * DEGREE)) ** 2;
    return { x, y: f(x), weight: (-1) ** j * (j % DEGREE ? 2 : 1) };
  });
  return (at) =>
    nodes.find(({ x }) => x === at)?.y ??
    sumBy(nodes, ({ x, y, weight }) => (y * weight) / (at - x)) /
      sumBy(nodes, ({ x, weight }) => weight / (at - x));
}

/** Halves the ascending values `xs` until each part has a polynomial that fits, or few values. */
function piecesOver(f: Curve, xs: Float64Array): Curve {
  if (xs.length <= FEW) return f;
  const [low, high] = [xs[0], xs[xs.length - 1]];
  const fit = polynomialOn(f, low, high);
  // A logarithm this low gives a p-value of 0, so only its own digits matter.
  const isClose = (x: number): boolean =>
    Math.abs(fit(x) - f(x)) <= TOLERANCE * (fit(x) < -750 ? -fit(x) : 1);
  if (CHECKS.every((share) => isClose(low + share * (high - low)))) return fit;
  const half = xs.length >> 1;
  const [left, right] = [piecesOver(f, xs.subarray(0, half)), piecesOver(f, xs.subarray(half))];
  return (x) => (x < xs[half] ? left(x) : right(x));
}

/** A stand-in for the smooth and costly `f`, which is good at the values `xs`. */
export function standIn(f: Curve, xs: number[]): Curve {
  const sorted = new Float64Array(xs);
  sorted.sort();
  return piecesOver(f, sorted);
}
