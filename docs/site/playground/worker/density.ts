/** The charts of densities and point masses. */
import type { Shape } from "@ogive/estimate-text";
import {
  spacedAlong,
  type BoundedAxis,
  type Scale,
  fractionAlong,
} from "@ogive/estimate-views/axis";
import { type Mass, sharedAxis, spanOf } from "@ogive/estimate-views/shared-axis";
import { formatOfReadings, roundAmong } from "@ogive/estimate-views/ticks";
import type { Chart, Point, Series } from "@ogive/estimate-views/chart";
import { percent } from "@ogive/estimate-views/numbers";

export interface Profile {
  name?: string;
  distribution: Shape & { readonly mean: number; readonly stdev: number; readonly exact: boolean };
  /** From left to right. */
  masses: readonly Mass[];
  /** A smooth estimate of the density of the rest, if there is one. */
  density?(x: number): number;
}

/** A profile, with what an axis needs to know of it. */
type Measured = Profile & { span: number[]; heaviest: Mass[]; places: number[] };

const POINTS = 161;
const MAX_STEMS = 200;
const MAX_LABELS = 8;

/** Quartiles that are fewer steps apart would be missed by a density, or blurred by a window. */
const NARROW = 6;

function measured(profile: Profile): Measured {
  const heaviest = profile.masses.toSorted((a, b) => b[1] - a[1]).slice(0, MAX_STEMS);
  const span = spanOf(profile.distribution, profile.masses);
  return { ...profile, span, heaviest, places: heaviest.map(([x]) => x) };
}

/**
 * Heights are probabilities for one step along the axis as it is drawn, so that equal areas are
 * equally likely. Taken from the cdf they stay finite at a pole, and samples need a wider window.
 */
function curveOf(profile: Measured, axis: BoundedAxis, xs: number[]): Point[] {
  const { distribution, masses, span } = profile;
  if (span.length === 0) return [];
  const isNarrow = (fractionAlong(axis, span[3]) - fractionAlong(axis, span[1])) * POINTS < NARROW;
  const density = isNarrow ? undefined : profile.density;
  const reach = distribution.exact || density || isNarrow ? 1 : 4;
  const below = density
    ? []
    : xs.map((x) =>
        masses.reduce((p, [at, mass]) => (at <= x ? p - mass : p), distribution.cdf(x)),
      );
  return xs.map((x, i) => {
    const [left, right] = [Math.max(i - reach, 0), Math.min(i + reach, xs.length - 1)];
    const probability = density ? density(x) * (xs[right] - xs[left]) : below[right] - below[left];
    return { x, y: probability / (right - left) };
  });
}

/** What is not quite certain, or not quite impossible, is not rounded to be. */
function chanceText(p: number): string {
  if (p > 0.999 && p < 1 - 1e-12) return "over 99.9%";
  return p > 0 && p < 0.001 ? "under 0.1%" : `${Number((100 * p).toFixed(1))}%`;
}

function readingsAt(xs: number[], profiles: Profile[], axis: BoundedAxis): Chart["readings"] {
  const format = formatOfReadings(axis);
  return xs.map((x) => {
    const chances = profiles.map(({ name, distribution }) =>
      [name, chanceText(distribution.cdf(x))].filter(Boolean).join(" "),
    );
    return { x, text: `At or below ${format(x)}: ${chances.join(", ")}` };
  });
}

/** Densities and point masses have different units, so each kind is scaled to the chart's height. */
function chartOn(axis: BoundedAxis, profiles: Measured[]): Chart {
  const [from, to] = axis.domain;
  const xs = spacedAlong(axis, axis.domain, POINTS);
  const curves = profiles.map((profile) => curveOf(profile, axis, xs));
  const stems = profiles.map(({ heaviest }) =>
    heaviest
      .filter(([x]) => x >= from && x <= to)
      .map(([x, y]) => ({ x, y, label: heaviest.length > MAX_LABELS ? undefined : percent(y) })),
  );
  const seriesOf = (kind: Series["kind"], lines: Point[][]): Series[] => {
    const top = Math.max(...lines.flat().map(({ y }) => y)) || 1;
    return lines.map((points, i) => ({
      kind,
      name: profiles[i].name,
      points: points.map((point) => ({ ...point, y: point.y / top })),
    }));
  };
  const between = curves.flat().length > 0 ? roundAmong(xs) : [];
  const places = new Set([...stems.flat().map(({ x }) => x), ...between]);
  return {
    description: "Probability density and point masses",
    x: axis,
    series: [...seriesOf("area", curves), ...seriesOf("stems", stems)],
    readings: readingsAt([...places], profiles, axis),
  };
}

/** One chart of them all. */
export function densityChart(profiles: Profile[], scale: Scale, isLog?: boolean): Chart {
  const all = profiles.map(measured);
  return chartOn(sharedAxis(all, scale, isLog), all);
}

/** A chart of each, on the same axis. */
export function densityCharts(profiles: Profile[], scale: Scale): Chart[] {
  const all = profiles.map(measured);
  const axis = sharedAxis(all, scale);
  return all.map((profile) => chartOn(axis, [profile]));
}
