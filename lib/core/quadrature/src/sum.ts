import { integral } from "./adaptive.js";

const ORDER = 48;

/** A point, its weight, and the value there of the Legendre polynomial of the order below. */
type Node = [x: number, weight: number, legendre: number];

/** The i-th root of the Legendre polynomial by Newton's method, with its weight, on [0, 1]. */
function gaussNode(i: number): Node {
  let x = Math.cos((Math.PI * (i + 0.75)) / (ORDER + 0.5));
  let [slope, previous] = [0, 0];
  for (let step = 0; step < 5; step++) {
    let value = x;
    previous = 1;
    for (let n = 2; n <= ORDER; n++) {
      [value, previous] = [((2 * n - 1) * x * value - (n - 1) * previous) / n, value];
    }
    slope = (ORDER * (previous - x * value)) / ((1 - x) * (1 + x));
    x -= value / slope;
  }
  return [(1 - x) / 2, 1 / ((1 - x) * (1 + x) * slope * slope), previous];
}

let gaussNodes: Node[] | undefined;

/** Gauss's rule, or adaptive panels if `f` still has a part in the two highest polynomials. */
function integrate(f: (x: number) => number, start: number, end: number, noise: number): number {
  gaussNodes ??= Array.from({ length: ORDER }, (_, i) => gaussNode(i));
  let [sum, size, odd, even] = [0, 0, 0, 0];
  for (const [x, weight, legendre] of gaussNodes) {
    const term = weight * f(start + x * (end - start));
    sum += term;
    size += Math.abs(term);
    odd += term * legendre;
    even += term * legendre * (1 - 2 * x);
  }
  // The rule is exact to twice that order, so its error is about the square of their share.
  const isResolved = Math.abs(odd) + Math.abs(even) <= (1e-8 + noise) * size;
  return isResolved ? sum * (end - start) : integral(f, [start, end], noise);
}

/** The first and third differences of the Euler-Maclaurin formula, at ½ and 1½ past an end. */
const END_WEIGHTS = [
  [0.5, -1 / 24 - 51 / 5760],
  [1.5, 17 / 5760],
];

/**
 * The sum of `f` over the integers from `first` to `last`, as an integral with corrections at the
 * ends. `f` must be smooth between them, and change by under 1% a step where it matters.
 *
 * @param noise - the relative error of the values of `f`
 * @example
 * smoothSum((k) => k * k, 1, 1e6); // => ~3.333338333335e17
 */
export function smoothSum(
  f: (x: number) => number,
  first: number,
  last: number,
  noise = 0,
): number {
  const [start, end] = [first - 0.5, last + 0.5];
  let sum = integrate(f, start, end, noise);
  for (const [x, weight] of END_WEIGHTS) {
    sum += weight * (f(end + x) - f(end - x) + (f(start - x) - f(start + x)));
  }
  return sum;
}
