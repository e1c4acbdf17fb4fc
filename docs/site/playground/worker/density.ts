/** The chart of densities and point masses. */
import { type Shape, suitsLogAxis } from "@ogive/estimate-text";
import type { Chart, Point, Series } from "../../common/chart.js";
import { percent } from "../../common/numbers.js";
import { along, axisOver, type BoundedAxis, type Scale } from "./axis.js";

export type Mass = readonly [x: number, probability: number];

export interface Profile {
  name?: string;
  distribution: Shape & { readonly mean: number; readonly stdev: number; readonly exact: boolean };
  /** From left to right. */
  masses: readonly Mass[];
  /** A smooth estimate of the density of the rest, if there is one. */
  density?(x: number): number;
}

const POINTS = 161;
const TAIL = 0.002;
const MAX_STEMS = 200;
const MAX_LABELS = 8;

/** On a linear axis, a heavy tail is cut this many interquartile ranges beyond the quartile. */
const REACH = 10;

/** The ends and quartiles of the continuous part, however rare it is. None if there is none. */
function spanOf({ distribution, masses }: Profile): number[] {
  const rest = masses.reduce((left, [, mass]) => left - mass, 1);
  if (rest < 1e-9) return [];
  const tops = masses.map(([x]) => distribution.cdf(x));
  return [TAIL, 0.25, 0.5, 0.75, 1 - TAIL].map((share) => {
    const p = masses.reduce((p, [, mass], i) => (p > tops[i] - mass ? p + mass : p), share * rest);
    return distribution.quantile(Math.min(p, 1));
  });
}

function withoutFarTails([low, lower, , upper, high]: number[]): number[] {
  const reach = REACH * (upper - lower) || Infinity;
  return [Math.max(low, lower - reach), Math.min(high, upper + reach)];
}

function axisOf(spans: number[][], places: number[], scale: Scale): BoundedAxis {
  const ends = spans.flat();
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  if (scale.type) return axisOver(scale, [...ends, ...places]);
  if (!suitsLogAxis(low, Math.min(...spans.map((span) => span[2])), high)) {
    return axisOver(scale, [...spans.flatMap(withoutFarTails), ...places]);
  }
  // A point mass at or below 0 has no place on a plain log axis.
  const type = places.every((x) => x > 0) ? "log" : "symlog";
  return axisOver({ ...scale, type, constant: low, label: "log axis" }, [...ends, ...places]);
}

/**
 * Heights are probabilities for one step along the axis as it is drawn, so that equal areas are
 * equally likely. Taken from the cdf they stay finite at a pole, and samples need a wider window.
 */
function curveOf({ distribution, masses, density }: Profile, xs: number[]): Point[] {
  const reach = distribution.exact || density ? 1 : 4;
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

/** Densities and point masses have different units, so each kind is scaled to the chart's height. */
export function densityChart(profiles: Profile[], scale: Scale = {}): Chart {
  const spans = profiles.map(spanOf);
  const heaviest = profiles.map(({ masses }) =>
    masses.toSorted((a, b) => b[1] - a[1]).slice(0, MAX_STEMS),
  );
  const axis = axisOf(
    spans.filter(({ length }) => length > 0),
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
    const top = Math.max(...lines.flat().map(({ y }) => y)) || 1;
    return lines.map((points, i) => ({
      kind,
      name: profiles[i].name,
      points: points.map((point) => ({ ...point, y: point.y / top })),
    }));
  };
  const series = [...seriesOf("area", curves), ...seriesOf("stems", stems)];
  return { description: "Probability density and point masses", x: axis, series };
}
