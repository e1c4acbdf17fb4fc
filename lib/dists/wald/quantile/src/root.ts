/** The x at which √(λ / x) (x − μ) / μ is `z`. */
export function fromDeviate(z: number, mu: number, lambda: number): number {
  const half = (Math.abs(z) / 2) * (Math.sqrt(mu) / Math.sqrt(lambda));
  const root = half > 1e150 ? 2 * half : half + Math.sqrt(1 + half * half);
  return z < 0 ? mu / root / root : mu * root * root;
}
