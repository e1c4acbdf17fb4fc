// The data and the options of a statistic of a whole array.
import { type DataLike, valuesOf } from "@ogive/core-data";
import { isNonNegative } from "@ogive/core-domain";
import { checkFlag, checkOptions } from "@ogive/core-domain/options";
import type { Input } from "@ogive/core-strided";

export interface SkipOptions {
  /** Whether to leave out NaN and other missing values. The default is false. */
  skipNaN?: boolean;
}

export interface WeightOptions extends SkipOptions {
  /**
   * How often each value occurs: a finite number for each, at least 0.
   * @paired
   */
  weights?: DataLike;
}

/** The values that count, with their weights if they have any. Each weight is above 0. */
export interface Sample {
  values: Input;
  weights?: Input;
}

/** Throws unless the options are `skipNaN` and those that are `known`. */
export function checkSampleOptions(options: SkipOptions, known: readonly string[]): void {
  checkOptions(options, [...known, "skipNaN"]);
  const { skipNaN = false } = options;
  checkFlag("skipNaN", skipNaN);
}

/** The sample that `x` and the options describe. It may be `x` itself. */
export function sampleOf(x: DataLike, { weights: given, skipNaN }: WeightOptions): Sample {
  const values = valuesOf("x", x);
  if (given === undefined && !skipNaN) return { values };
  const weights = given === undefined ? undefined : valuesOf("weights", given);
  if (weights && weights.length !== values.length) {
    throw new RangeError(`x has length ${values.length}, but weights has ${weights.length}`);
  }
  const kept = new Float64Array(values.length);
  const keptWeights = weights && new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    const weight = weights ? weights[i] : 1;
    if (skipNaN && Number.isNaN(weight)) continue;
    if (!isNonNegative(weight)) {
      throw new RangeError(`weights[${i}] must be finite and at least 0, not ${weight}`);
    }
    if (weight === 0 || (skipNaN && Number.isNaN(values[i]))) continue;
    if (keptWeights) keptWeights[count] = weight;
    kept[count++] = values[i];
  }
  return { values: kept.subarray(0, count), weights: keptWeights?.subarray(0, count) };
}
