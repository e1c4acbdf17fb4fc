import { sampleQuantile } from "./quantiles.js";

/** The origin of a sketch: 0, unless the samples lie in a narrow band far from it, which a few buckets cover. */
export function originFor(pilot: Float64Array): number {
  const [low, median, high] = [0.01, 0.5, 0.99].map((p) => sampleQuantile(pilot, p));
  return high - low < Math.abs(median) && Number.isFinite(median) ? median : 0;
}
