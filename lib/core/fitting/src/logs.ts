// Logarithms of positive data, taken of their ratios to the mean so that close values stay apart.
import { log1pmx, logRatio, scaledExp } from "@ogive/core-elementary";
import { type Data, summarized } from "./data.js";
import type { LocationScale } from "./location.js";

/** ln(x / unit) */
export function logsOf(x: Float64Array, unit: number): Data {
  const logs = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) logs[i] = logRatio(x[i], unit);
  return summarized(logs);
}

/** The fit of a family whose logarithm has a location and a scale, which `place` finds. */
export function byLogs({ x, mean }: Data, place: (logs: Data) => LocationScale): [number, number] {
  const [location, scale] = place(logsOf(x, mean));
  return [1 / scale, scaledExp(location, mean)];
}

/** How far ln(x / mean) is below its tangent, which is `excess`: (x − mean) / mean. */
export function belowTangent(x: number, mean: number, excess: number): number {
  return excess > -0.5 ? -log1pmx(excess) : excess - logRatio(x, mean);
}
