/** The power with which the density starts at `end`. The beta shape there is one more. */
export function powerAt(end: number, a: number, b: number, mode: number): number {
  return 4 * (Math.abs(mode - end) / (b - a));
}
