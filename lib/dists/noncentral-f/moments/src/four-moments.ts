import type { FourMoments } from "@ogive/core-moments";

/**
 * The moments of U / V, where U is a gamma variable whose shape `a` is raised by a Poisson count, and
 * V one of shape `b`. The cumulants of U times 1 / V are sums of positive terms in theirs.
 */
export function momentsOfRatio(a: number, b: number, mean: number): Omit<FourMoments, "mean"> {
  const share = mean / (a + mean);
  // Over its mean, U has the cumulants p, u3 p² and u4 p³, and 1 / V has q, v3 q² and v4 q³.
  const rootP = Math.sqrt(1 + share) / Math.sqrt(a + mean);
  const u3 = (2 * (1 + 2 * share)) / (1 + share) ** 2;
  const u4 = (6 * (1 + 3 * share)) / (1 + share) ** 3;
  const q = 1 / (b - 2);
  const v3 = 4 + 4 / (b - 3);
  const v4 = (30 + 24 / (b - 3)) * (1 + 2 / (b - 4));
  const stdev = Math.hypot(rootP * Math.sqrt(1 + q), Math.sqrt(q));
  // The shares of p, q and pq in the variance.
  const [P, Q] = [(rootP / stdev) ** 2, q / stdev / stdev];
  const both = P * q;
  // The third and fourth moments of 1 / V about its mean, over q.
  const [third, fourth] = [v3 * q, q * (v4 * q + 3)];
  const skew = u3 * P * P * (1 + q * (3 + third)) + v3 * Q * (Q + 3 * both) + 6 * P * Q;
  const excess =
    u4 * P ** 3 * (1 + q * (6 + 4 * third + fourth)) +
    P * P * Q * (3 * (4 + 4 * third + fourth - q) + 4 * u3 * (3 + 3 * third + fourth)) +
    6 * P * Q * Q * (2 * v3 + v4 * q + 2) +
    v4 * Q ** 3;
  return { stdev, skewness: stdev * skew, kurtosis: stdev * excess * stdev };
}
