import {
  maxRankSum,
  signrankKurtosis,
  signrankVariance,
} from "@ogive/dists-signrank-support/moments";

/** The sum at the normal deviate `z`, by Cornish and Fisher's expansion to order 1 / n². */
export function sumAtDeviate(z: number, n: number): number {
  const fourth = signrankKurtosis(n);
  const sixth = 432 / (7 * n * n);
  const square = z * z;
  const first = (fourth * (square - 3)) / 24;
  const second =
    (sixth * (15 + square * (square - 10))) / 720 -
    (fourth * fourth * (29 + square * (3 * square - 24))) / 384;
  return maxRankSum(n) / 2 + Math.sqrt(signrankVariance(n) - 1 / 12) * z * (1 + first + second);
}
