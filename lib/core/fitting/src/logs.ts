// Logarithms of positive data, taken of their ratios to the mean so that close values stay apart.
import { PlainSum } from "@ogive/core-accumulate";
import { deviationsOf } from "@ogive/core-accumulate/deviations";
import { meanOf } from "@ogive/core-accumulate/totals";
import { log, log1pmx, logRatio, scaledExp } from "@ogive/core-elementary";
import { type Data, withExtremes } from "./data.js";
import { mapped, type Placement } from "./location.js";

/** ln(x / unit) */
export function logsOf(x: Float64Array, unit: number): Data {
  const logs = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) logs[i] = logRatio(x[i], unit);
  return withExtremes(logs);
}

/** The fit of a family whose logarithm has a location and a scale, which `place` finds. */
export function byLogs(x: Float64Array, place: (logs: Data) => Placement): [number, number] {
  const unit = meanOf(x);
  const [location, scale] = place(logsOf(x, unit));
  return [1 / scale, scaledExp(location, unit)];
}

/** Each value's distance from the mean, over `unit`. The rounding of the mean costs it nothing. */
export function excessesOf(x: Float64Array, unit: number): Float64Array {
  const deviations = deviationsOf(x);
  return mapped(deviations.values, (value) => value / (unit / deviations.unit));
}

/** How far ln(x / mean) is below its tangent, which is `excess`: (x − mean) / mean. */
export function belowTangent(x: number, mean: number, excess: number): number {
  return excess > -0.5 ? -log1pmx(excess) : excess - logRatio(x, mean);
}

/** The mean of ln(x / unit) to about 1e-16 in all, from the logarithms of long products. */
function meanLog(x: Float64Array, unit: number): number {
  const sum = new PlainSum();
  let product = 1;
  for (let i = 0; i < x.length; i++) {
    const next = product * (x[i] / unit);
    if (next > 1e-100 && next < 1e100) product = next;
    else {
      sum.add(log(product) + logRatio(x[i], unit));
      product = 1;
    }
  }
  return (sum.value() + log(product)) / x.length;
}

/** A gap above this has 13 digits from `meanLog`. */
const WIDE_GAP = 1e-3;

/**
 * The logarithm of the mean, less the mean of the logarithms.
 *
 * @param complement - 1 − x, if `x` was rounded from that
 */
export function logGap(x: Float64Array, mean: number, complement?: Float64Array): number {
  const rough = -meanLog(x, mean);
  if (rough > WIDE_GAP) return rough;
  const excesses = complement ? excessesOf(complement, -mean) : excessesOf(x, mean);
  return meanOf(mapped(excesses, (excess, i) => belowTangent(x[i], mean, excess)));
}
