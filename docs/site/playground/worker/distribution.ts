import type { DistributionView } from "../protocol.js";
import type { Scale } from "./axis.js";
import { densityChart, type Profile } from "./density.js";

const MAX_DRIVERS = 8;

/** The chart, figures and main inputs of a distribution from either language. */
export function distributionView(
  profile: Profile,
  details: {
    samples: number;
    format(x: number): string;
    drivers(): DistributionView["drivers"];
    scale?: Scale;
  },
): DistributionView {
  const { distribution } = profile;
  const { mean, stdev, exact } = distribution;
  const percentiles = [5, 25, 50, 75, 95].map((p): [string, number] => [
    `${p}%`,
    distribution.quantile(p / 100),
  ]);
  const figures: [string, number][] = [["mean", mean], ["stdev", stdev], ...percentiles];
  let method = exact ? "Exact." : `Sampled ${details.samples.toLocaleString("en-US")} times.`;
  let drivers: DistributionView["drivers"] = [];
  try {
    drivers = details
      .drivers()
      .filter(({ share }) => share >= 0.005)
      .slice(0, MAX_DRIVERS);
  } catch (error) {
    method += ` Its inputs are not ranked: ${(error as Error).message}.`;
  }
  return {
    kind: "distribution",
    chart: densityChart([profile], details.scale),
    figures: figures.map(([label, x]) => [label, details.format(x)]),
    method,
    drivers,
  };
}
