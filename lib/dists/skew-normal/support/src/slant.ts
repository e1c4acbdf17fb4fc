/** √(1 + α²), which cannot overflow. */
export function stretchOf(alpha: number): number {
  return Math.abs(alpha) > 1e100 ? Math.abs(alpha) : Math.sqrt(1 + alpha * alpha);
}
