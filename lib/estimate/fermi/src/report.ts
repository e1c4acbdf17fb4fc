// What the command prints: each report as text for people, and as data for -json.
import type { Estimate } from "@ogive/estimate-engine";
import { formatNumber, histogram } from "@ogive/estimate-text";
import { intervalOf, type Place } from "./calculator.js";

export interface Report {
  text(): string[];
  data(): object;
}

const PERCENTS = [1, 5, 10, 25, 50, 75, 90, 95, 99];

/** The 90% interval, or the number itself if it is certain. */
export function brief(estimate: Estimate): string {
  const [low, high] = intervalOf(estimate);
  const isCertain = low === high && estimate.stdev === 0;
  return (isCertain ? [low] : [low, high]).map(formatNumber).join(" ");
}

export function result(estimate: Estimate, name?: string): Report {
  const line = `${name ? `${name} ` : ""}=> ${brief(estimate)}`;
  return { text: () => [line], data: () => ({ name, ...estimate.toJSON() }) };
}

export function stats(estimate: Estimate): Report {
  const digits = (x: number, count = 6): string => String(Number(x.toPrecision(count)));
  const points = PERCENTS.map((percent) => [percent, estimate.quantile(percent / 100)]);
  const { mean, stdev, exact, samples, standardError } = estimate;
  const ofMean =
    standardError === 0 ? "is exact" : `has a standard error of ${digits(standardError, 2)}`;
  return {
    text: () => [
      `Mean:  ${digits(mean)}`,
      `Stdev: ${digits(stdev)}`,
      ...points.map(([percent, x]) => `${String(percent).padStart(4)}%: ${digits(x)}`),
      exact ? "These are exact." : `Sampled ${samples} times. The mean ${ofMean}.`,
    ],
    data: () => ({ ...estimate.toJSON(), percentiles: Object.fromEntries(points) }),
  };
}

export function lines(key: string, text: string[]): Report {
  return { text: () => text, data: () => ({ [key]: text }) };
}

export const hist = (estimate: Estimate): Report => lines("histogram", histogram(estimate));

export function sensitivity(shares: (Place & { share: number })[]): Report {
  const rows = shares.map(
    ({ share, line, input }) => `${(100 * share).toFixed(1).padStart(5)}%  line ${line}: ${input}`,
  );
  return {
    text: () => (rows.length > 0 ? rows : ["The value is certain."]),
    data: () => ({ sensitivity: shares }),
  };
}
