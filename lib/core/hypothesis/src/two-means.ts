import { inferenceOn, type SymmetricLaw } from "./inference.js";
import type { Sided } from "./options.js";
import { type EstimateRecord, sidedRecordOf } from "./result.js";
import { meanGap, type Summaries } from "./summary.js";
import type { TwoSampleRecord } from "./two-samples.js";

export interface MeansRecord extends EstimateRecord, TwoSampleRecord {
  xmean: number;
  ymean: number;
}

/** Tests the difference of two means, given its standard `error`. The rest joins the record. */
export function compareMeans<Spread extends { error: number; method: string }>(
  { samples: [x, y], scale }: Summaries,
  { error, method, ...rest }: Spread,
  law: SymmetricLaw,
  settings: Sided & { difference: number },
): MeansRecord & Omit<Spread, "error" | "method"> {
  const nullValue = settings.difference;
  const estimate = { value: meanGap(x, y), excess: meanGap(x, y, nullValue * scale), error, scale };
  const means = { xmean: x.mean / scale, ymean: y.mean / scale };
  const found = { ...inferenceOn(estimate, law, settings), ...rest, ...means, nullValue, method };
  return sidedRecordOf(found, settings, `the mean of ${x.name} less that of ${y.name}`, means);
}
