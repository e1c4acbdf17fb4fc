// The handbook's forms cancel for small c. These are in h = ln(1 + c) / 2.
import type { FourMoments } from "./index.js";

/** Two levels of Lambert's continued fraction, h coth h = 1 + h² / (3 + h² / (5 + …)). */
export function lambertFraction(h: number): { third: number; fifth: number } {
  let fifth = Infinity;
  for (let n = 2 * Math.ceil(h) + 31; n >= 5; n -= 2) fifth = n + (h * h) / fifth;
  return { third: 3 + (h * h) / fifth, fifth };
}

export function bradfordMoments(h: number): Omit<FourMoments, "mean"> {
  const { third, fifth } = lambertFraction(h);
  return {
    stdev: 0.5 / Math.sqrt(third),
    skewness: h * Math.sqrt(third) * (1 / third + 1 / (3 * fifth)),
    kurtosis: h * h * (1 / third + 1 / fifth) - 1 - third / (3 * fifth),
  };
}
