import { inferenceOn, type SymmetricLaw } from "./inference.js";
import type { Sided } from "./options.js";
import { type EstimateRecord, sidedRecordOf } from "./result.js";
import { meanAbove, type Summaries } from "./summary.js";

export interface MeanRecord extends EstimateRecord {
  /** The mean of the sample, or of the differences within pairs. */
  mean: number;
  /** The standard error of that mean. */
  sd: number;
}

/** Tests a mean, given the standard deviation in the summary's scale. The rest joins the record. */
export function compareMean<Spread extends { stdev: number; method: string }>(
  { samples: [x], scale }: Summaries,
  { stdev, method, ...rest }: Spread,
  law: SymmetricLaw,
  settings: Sided & { mu: number },
  name: string,
): MeanRecord & Omit<Spread, "stdev" | "method"> {
  const [nullValue, error] = [settings.mu, stdev / Math.sqrt(x.n)];
  const estimate = { value: x.mean, excess: meanAbove(x, nullValue * scale), error, scale };
  const [mean, sd] = [x.mean / scale, error / scale];
  const found = { ...inferenceOn(estimate, law, settings), ...rest, mean, sd, nullValue, method };
  return sidedRecordOf(found, settings, `the mean of ${name}`, { mean });
}
