/** Between 1 / USUAL and USUAL, a value times a weight can be raised to the fourth power. */
const USUAL = 2 ** 100;

/** A power of two in which to measure values of this size. It is 1 for usual sizes, and for 0. */
export function unitFor(size: number): number {
  if (size === 0 || (size > 1 / USUAL && size < USUAL)) return 1;
  return 2 ** Math.min(Math.floor(Math.log2(size)), 1023);
}

/** x · a · b for two units, whose own product may be out of range where the result is not. */
export function inUnits(x: number, a: number, b: number): number {
  return a * b > 0 && a * b < Infinity ? x * (a * b) : x * a * b;
}
