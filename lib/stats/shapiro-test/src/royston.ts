// Royston's approximations to the weights and the tail of W (1992, and algorithm AS R94 of 1995).
import { tailsAt, upperTailOf, withLog } from "@ogive/core-hypothesis/inference";
import type { Significance } from "@ogive/core-hypothesis/result";
import { sumBy } from "@ogive/core-hypothesis/sum";
import { NORMAL } from "@ogive/core-null-distributions/normal";
import { polynomial } from "@ogive/core-polynomial";
import { invnorm } from "@ogive/special-invnorm/formula";

/** What the last weight and the one before it gain, as polynomials in 1 / √n. */
const END_GAINS = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

/** The mean and the log spread of the transformed W: in n up to 11 values, and in ln n beyond. */
const FEW = {
  mean: [0.544, -0.39978, 0.025054, -6.714e-4],
  spread: [1.3822, -0.77857, 0.062767, -0.0020322],
};
const MANY = {
  mean: [-1.5861, -0.31082, -0.083751, 0.0038915],
  spread: [-0.4803, -0.082676, 0.0030302, 0],
};

const squaresOf = (values: number[]): number => sumBy(values, (value) => value * value);

/** The weight of each order statistic, from the least up. */
export function weightsOf(n: number): number[] {
  if (n === 3) return [-1, 0, 1];
  // The upper half, from the greatest down.
  const scores = Array.from({ length: n >> 1 }, (_, i) => -invnorm((i + 0.625) / (n + 0.25)));
  const norm = Math.sqrt(2 * squaresOf(scores));
  const ends = END_GAINS.slice(0, n > 5 ? 2 : 1).map(
    (gain, i) => scores[i] / norm + polynomial(1 / Math.sqrt(n), gain),
  );
  const inner = scores.slice(ends.length);
  const scale = Math.sqrt((0.5 - squaresOf(ends)) / squaresOf(inner));
  const half = [...ends, ...inner.map((score) => score * scale)];
  // The middle one of an odd number has no weight.
  return Array.from({ length: n }, (_, i) => (i < half.length ? -half[i] : (half[n - 1 - i] ?? 0)));
}

/** The chance that n normal values give a W at least `shortfall` below 1. */
export function tailOf(shortfall: number, n: number): Significance {
  if (n === 3) return withLog(Math.max(1 - (6 / Math.PI) * Math.asin(Math.sqrt(shortfall)), 0));
  const y = Math.log(shortfall);
  const [{ mean, spread }, size, z] =
    n <= 11 ? [FEW, n, -Math.log(0.459 * n - 2.273 - y)] : [MANY, Math.log(n), y];
  const deviate = (z - polynomial(size, mean)) / Math.exp(polynomial(size, spread));
  return upperTailOf(tailsAt(deviate, NORMAL));
}
