/** The checks that parameters share, and the passage to and from a standard variable. */

/** Whether `p` is in [0, 1]. */
export function isProbability(p: number): boolean {
  return p >= 0 && p <= 1;
}

/** Whether `x` is finite and above 0. */
export function isPositive(x: number): boolean {
  return x > 0 && x < Infinity;
}

/** Whether `x` is finite and at least 0. */
export function isNonNegative(x: number): boolean {
  return x >= 0 && x < Infinity;
}

/** Whether `n` is a whole number, at least 0. */
export function isCount(n: number): boolean {
  return n >= 0 && Number.isInteger(n);
}

/** Whether `a` and `b` can be the shapes of a beta law: above 0, with a finite sum. */
export function areShapes(a: number, b: number): boolean {
  return a > 0 && b > 0 && a + b < Infinity;
}

/** Half of some degrees of freedom: a shape, which stays above 0 even for the least double. */
export function halve(degrees: number): number {
  return Math.max(degrees / 2, Number.MIN_VALUE);
}

/** The point of [low, high] that is nearest to `x`. */
export function clamp(x: number, low: number, high: number): number {
  return Math.min(Math.max(x, low), high);
}

/** (x − location) / scale. A scale of 0 is a point mass, which x has passed once it is reached. */
export function standardize(x: number, location: number, scale: number): number {
  if (scale !== 0) return (x - location) / scale;
  return rare(x === location ? Infinity : (x - location) * Infinity);
}

/** location + scale · z. A scale of 0 is a point mass, even for an infinite z. */
export function locate(z: number, location: number, scale: number): number {
  return scale === 0 && !Number.isNaN(z) ? rare(location) : location + scale * z;
}

/**
 * Marks a value that is seldom needed, such as the way round an overflow. A derived kernel leaves
 * out the branch that holds it, and the scalar function redoes each value that takes that branch.
 */
export function rare<T>(value: T): T {
  return value;
}

/** The point that lies `share` of the way from `a` to `b`. */
export function interpolate(a: number, b: number, share: number): number {
  if (a === b) return a;
  // Across 0, the rounding of the gap could be most of a small result.
  const isSafe = Number.isFinite(b - a) && (Math.min(a, b) >= 0 || Math.max(a, b) <= 0);
  return isSafe ? a + share * (b - a) : (1 - share) * a + share * b;
}
