const ORDER = 48;

/** A point and its weight. */
type Node = [number, number];

/** The i-th root of the Legendre polynomial by Newton's method, with its weight, on [0, 1]. */
function gaussNode(i: number): Node {
  let x = Math.cos((Math.PI * (i + 0.75)) / (ORDER + 0.5));
  let slope = 0;
  for (let step = 0; step < 5; step++) {
    let [value, previous] = [x, 1];
    for (let n = 2; n <= ORDER; n++) {
      [value, previous] = [((2 * n - 1) * x * value - (n - 1) * previous) / n, value];
    }
    slope = (ORDER * (previous - x * value)) / ((1 - x) * (1 + x));
    x -= value / slope;
  }
  return [(1 - x) / 2, 1 / ((1 - x) * (1 + x) * slope * slope)];
}

let gaussNodes: Node[] | undefined;

/** The first and third differences of the Euler-Maclaurin formula, at ½ and 1½ past an end. */
const END_WEIGHTS: Node[] = [
  [0.5, -1 / 24 - 51 / 5760],
  [1.5, 17 / 5760],
];

/**
 * The sum of `f` over the integers from `first` to `last`, as an integral with corrections at the
 * ends. `f` must be smooth between them, and change by under 1% a step where it matters.
 *
 * @example
 * smoothSum((k) => k * k, 1, 1e6); // => ~3.333338333335e17
 */
export function smoothSum(f: (x: number) => number, first: number, last: number): number {
  gaussNodes ??= Array.from({ length: ORDER }, (_, i) => gaussNode(i));
  const [start, end] = [first - 0.5, last + 0.5];
  let sum = 0;
  for (const [x, weight] of gaussNodes) sum += weight * f(start + x * (end - start));
  sum *= end - start;
  for (const [x, weight] of END_WEIGHTS) {
    sum += weight * (f(end + x) - f(end - x) + (f(start - x) - f(start + x)));
  }
  return sum;
}
