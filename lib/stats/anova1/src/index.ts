import type { Collection, DataLike } from "@ogive/core-data";
import { asFlag, choice, optional } from "@ogive/core-domain/checks";
import { groupsBy } from "@ogive/core-hypothesis/groups";
import type { Label } from "@ogive/core-hypothesis/labels";
import { type LevelOptions, readLevel } from "@ogive/core-hypothesis/options";
import { recordOf, type TestRecord } from "@ogive/core-hypothesis/result";
import { checkFinite } from "@ogive/core-hypothesis/sample";
import { sumBy } from "@ogive/core-hypothesis/sum";
import { checkEachVaries, summariesOf } from "@ogive/core-hypothesis/summary";
import { classical, effectsOf, welch } from "@ogive/core-test-statistics/anova";

export interface Anova1Options extends LevelOptions {
  /** The default is `"equal"`. `"unequal"` gives Welch's test. */
  variance?: "equal" | "unequal";
  /** Accepted as in stdlib, and without effect: the record always has the decision. */
  decision?: boolean;
}

/** A row of the analysis of variance: degrees of freedom, sum of squares and mean square. */
export interface Variation {
  df: number;
  ss: number;
  ms: number;
}

export interface Anova1Result extends TestRecord {
  df: [between: number, within: number];
  /** The variation between the groups. */
  treatment: Variation;
  /** The variation within them. */
  error: Variation;
  means: Record<string, { mean: number; sampleSize: number; SD: number }>;
}

const variation = (df: number, ss: number): Variation => ({ df, ss, ms: ss / df });

/** Fixes the options. */
function factory(
  options?: Anova1Options,
): (x: DataLike, factor: Collection<Label>) => Anova1Result {
  const settings = readLevel(options, {
    variance: choice("equal", "unequal"),
    decision: optional(asFlag),
  });
  const isWelch = settings.variance === "unequal";
  return (x, factor) => {
    const groups = groupsBy(x, factor, settings, checkFinite);
    const { samples, scale } = summariesOf(groups, isWelch ? 2 : 1);
    if (isWelch) checkEachVaries(samples);
    const between = sumBy(effectsOf(samples), (effect, i) => samples[i].n * (effect / scale) ** 2);
    const within = sumBy(samples, ({ n, variance }) => (n - 1) * variance) / scale ** 2;
    const means = samples.map(({ mean, n, stdev }, i) => [
      groups[i].label,
      { mean: mean / scale, sampleSize: n, SD: stdev / scale },
    ]);
    const found = {
      ...(isWelch ? welch(samples) : classical(samples)),
      treatment: variation(groups.length - 1, between),
      error: variation(
        sumBy(samples, ({ n }) => n - 1),
        within,
      ),
      means: Object.fromEntries(means),
      method: isWelch ? "Welch's One-Way ANOVA" : "One-Way ANOVA",
    };
    const { treatment, error } = found;
    const figures = {
      "between groups": { ...treatment },
      "within groups": { ...error },
      ...Object.fromEntries(samples.map(({ name, mean }) => [`mean of ${name}`, mean / scale])),
    };
    return recordOf(found, settings, "all groups have the same mean", figures);
  };
}

/**
 * The one-way analysis of variance, which tests whether several groups have the same mean.
 *
 * @param x - the values
 * @param factor - the label of each value's group
 * @param options - `variance` ("equal", or "unequal" for Welch's test) and `alpha` (0.05)
 * @paired factor
 * @returns the test's record, with the two `df`; `treatment` and `error`, each `{ df, ss, ms }`;
 * and `means`, which has `{ mean, sampleSize, SD }` for each label
 * @example
 * const [x, factor] = [[1, 2, 3, 5, 7, 9], ["a", "a", "a", "b", "b", "b"]];
 * anova1(x, factor).statistic; // => ~15
 * anova1(x, factor).means.b; // => { mean: 7, sampleSize: 3, SD: 2 }
 * anova1.factory({ variance: "unequal" })(x, factor).df; // => [1, ~2.941]
 */
export function anova1(
  x: DataLike,
  factor: Collection<Label>,
  options?: Anova1Options,
): Anova1Result {
  return factory(options)(x, factor);
}
anova1.factory = factory;

export default anova1;
