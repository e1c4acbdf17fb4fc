/** The chart and the figures of a distribution from either language. */
import { type Shape, suitsLogAxis } from "@ogive/estimate-text";
import type { Axis, Chart, Point, Series } from "../../common/chart.js";
import { percent } from "../../common/numbers.js";
import type { DistributionView } from "../protocol.js";
import { along } from "./axis.js";

export type Mass = readonly [x: number, probability: number];

export interface Distribution extends Shape {
  readonly mean: number;
  readonly stdev: number;
  readonly exact: boolean;
}

export interface Profile {
  name?: string;
  distribution: Distribution;
  /** From left to right. */
  masses: readonly Mass[];
  /** The density of the rest, at each of these values. */
  densities(xs: number[]): number[];
}

/** A scale as a model gives it. */
export type Scale = Omit<Axis, "domain"> & { min?: number; max?: number };

const POINTS = 161;
const TAIL = 0.002;
const MAX_STEMS = 200;
const MAX_LABELS = 8;
const MAX_DRIVERS = 8;

/** The two ends and the median of the continuous part, however rare it is. None if there is none. */
function spanOf({ distribution, masses }: Profile): number[] {
  const rest = masses.reduce((left, [, mass]) => left - mass, 1);
  if (rest < 1e-9) return [];
  const tops = masses.map(([x]) => distribution.cdf(x));
  return [TAIL, 0.5, 1 - TAIL].map((share) => {
    const p = masses.reduce((p, [, mass], i) => (p > tops[i] - mass ? p + mass : p), share * rest);
    return distribution.quantile(Math.min(p, 1));
  });
}

function axisOf(
  spans: number[][],
  places: number[],
  { min, max, ...scale }: Scale,
): Required<Pick<Axis, "domain">> & Axis {
  const [low, median, high] = [
    Math.min(...spans.flat()),
    Math.min(...spans.map((span) => span[1] ?? Infinity)),
    Math.max(...spans.flat()),
  ];
  const isLog = scale.type === "log";
  const ends = [...spans.flat(), ...places].filter((x) => Number.isFinite(x) && (!isLog || x > 0));
  const [from, to] = [min ?? Math.min(...ends), max ?? Math.max(...ends)];
  if (!(from < to))
    return { ...scale, type: "linear", domain: [ends[0] - 1 || -1, ends[0] + 1 || 1] };
  if (scale.type || !suitsLogAxis(low, median, high)) return { ...scale, domain: [from, to] };
  // A point mass at or below 0 has no place on a plain log axis.
  const logarithmic: Axis = from > 0 ? { type: "log" } : { type: "symlog", constant: low };
  return { ...scale, ...logarithmic, domain: [from, to], label: scale.label ?? "log axis" };
}

const tallest = (points: Point[]): number => Math.max(...points.map(({ y }) => y)) || 1;

/** Heights are for each unit of the axis as it is drawn, so that equal areas are equally likely. */
function curveOf(profile: Profile, xs: number[]): Point[] {
  const last = xs.length - 1;
  return profile.densities(xs).map((density, i) => {
    const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, last)];
    return { x: xs[i], y: (density * (xs[after] - xs[before])) / (after - before) };
  });
}

/** Densities and point masses have different units, so each kind is scaled to the chart's height. */
export function densityChart(profiles: Profile[], scale: Scale = {}): Chart {
  const spans = profiles.map(spanOf);
  const heaviest = profiles.map(({ masses }) =>
    masses.toSorted((a, b) => b[1] - a[1]).slice(0, MAX_STEMS),
  );
  const axis = axisOf(
    spans,
    heaviest.flat().map(([x]) => x),
    scale,
  );
  const [from, to] = axis.domain;
  const xs = along(axis, axis.domain, POINTS);
  const curves = profiles.map((profile, i) => (spans[i].length > 0 ? curveOf(profile, xs) : []));
  const stems = heaviest.map((masses) =>
    masses
      .filter(([x]) => x >= from && x <= to)
      .map(([x, y]) => ({ x, y, label: masses.length > MAX_LABELS ? undefined : percent(y) })),
  );
  const seriesOf = (kind: Series["kind"], lines: Point[][]): Series[] => {
    const top = tallest(lines.flat());
    return lines.map((points, i) => ({
      kind,
      name: profiles[i].name,
      points: points.map((point) => ({ ...point, y: point.y / top })),
    }));
  };
  const series = [...seriesOf("area", curves), ...seriesOf("stems", stems)];
  return { description: "Probability density and point masses", x: axis, series };
}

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
