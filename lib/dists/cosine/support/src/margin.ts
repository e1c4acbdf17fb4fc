/** How many half-widths `x` lies inside the nearer end of the support. */
export function marginOf(x: number, mu: number, s: number): number {
  const offset = x - mu;
  // Where that end is near 0, the offset has rounded away the digits of x.
  const lost = x - (offset + mu);
  return (s - Math.abs(offset) - (offset < 0 ? -lost : lost)) / s;
}
