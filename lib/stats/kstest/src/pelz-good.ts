import { SQRT_2PI } from "@ogive/core-elementary";

/** Enough for n d² up to 3, where the next term has a factor below e⁻⁵⁹. */
const TERMS = 6;

/** P(D < d) for n values, by the expansion of Pelz and Good (1976). Its error falls as 1 / n². */
export function pelzGood(n: number, d: number): number {
  const s = n * d * d;
  // The coefficient of n^(−i/2) is kᵢ, a sum over half-integers and integers times π.
  let [k0, k1, k2, k3] = [0, 0, 0, 0];
  for (let k = 1; k <= TERMS; k++) {
    const u = (Math.PI * (k - 0.5)) ** 2 / s;
    const v = (Math.PI * k) ** 2 / s;
    const [half, whole] = [Math.exp(-u / 2), Math.exp(-v / 2)];
    const second = 6 * s + 2 + u * (2 * s - 5 + u * (1 - 2 * s));
    const third = -30 - 90 * s + u * (135 - 96 * s + u * (212 * s - 60 + u * (5 - 30 * s)));
    k0 += half;
    k1 += ((u - 1) * half) / 6;
    k2 += (second * half) / 72 - (s * v * whole) / 36;
    k3 += (third * half) / 6480 + (s * v * (3 - v) * whole) / 216;
  }
  // Each kᵢ has been scaled by s^(i/2), which leaves powers of √(n s) = n d.
  const t = 1 / (n * d);
  return (SQRT_2PI / Math.sqrt(s)) * (k0 + t * (k1 + t * (k2 + t * k3)));
}
