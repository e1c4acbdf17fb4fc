/** The figures of a distribution from either language. */
import type { ChartView } from "../protocol.js";
import type { Profile } from "./density.js";

const PERCENTS = [5, 25, 50, 75, 95];

const FIGURES = ["mean", "stdev", ...PERCENTS.map((p) => `${p}%`)];

const figuresOf = ({ distribution }: Profile): number[] => [
  distribution.mean,
  distribution.stdev,
  ...PERCENTS.map((p) => distribution.quantile(p / 100)),
];

/** A row for each, under a heading. It has no quartiles, so that it fits a phone. */
export function comparisonOf(profiles: Profile[], format: (x: number) => string): string[][] {
  const rows = profiles.map((profile) => [profile.name ?? "", ...figuresOf(profile).map(format)]);
  const heading = ["", ...FIGURES];
  return [heading, ...rows].map((row) => row.filter((_, i) => !/^[27]5%/.test(heading[i])));
}

export function summaryOf(
  profile: Profile,
  format: (x: number) => string,
  samples: number,
  hasDrivers: boolean,
): ChartView["summary"] {
  const { exact } = profile.distribution;
  return {
    figures: figuresOf(profile).map((x, i) => [FIGURES[i], format(x)]),
    method: exact ? "Exact." : `Sampled ${samples.toLocaleString("en-US")} times.`,
    hasDrivers,
  };
}
