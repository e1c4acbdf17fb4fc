/** The charts of a family's density and cdf. */
import type { Family } from "@ogive/random-family";
import type { Chart, Point } from "@ogive/estimate-views/chart";
import { linspace } from "@ogive/estimate-views/numbers";

const POINTS = 241;

/** A heavy tail is cut this many interquartile ranges beyond the quartile. */
const REACH = 4;

/** The part of the axis where the distribution is worth seeing. */
function rangeOf({ quantile, isDiscrete }: Family, params: number[]): [number, number] {
  const [start, low, lower, upper, high, end] = [0, 5e-4, 0.25, 0.75, 1 - 5e-4, 1].map(
    quantile.factory(...params),
  );
  const reach = REACH * (upper - lower) || Infinity;
  const [from, to] = [Math.max(low, lower - reach), Math.min(high, upper + reach)];
  if (from === to) return [from - 1, to + 1];
  const near = (to - from) / 4;
  const [left, right] = [from - start < near ? start : from, end - to < near ? end : to];
  // A margin shows where the support ends.
  const margin = isDiscrete ? 1 : (right - left) / 25;
  return [left - margin, right + margin];
}

/** The ends of the support, each with a point just outside, so that a jump there is upright. */
function withEnds(xs: number[], ends: number[]): number[] {
  const hair = (xs[1] - xs[0]) / 1e3;
  const around = ends.flatMap((end) => [end - hair, end + hair]);
  return [...xs, ...around.filter((x) => x > xs[0] && x < xs[POINTS - 1])].toSorted(
    (a, b) => a - b,
  );
}

export function chartsOf(family: Family, params: number[]): Chart[] {
  const { familyName, isDiscrete } = family;
  const domain = rangeOf(family, params);
  const [start, end] = [0, 1].map(family.quantile.factory(...params));
  const grid = linspace(...domain, POINTS);
  const xs = isDiscrete ? [...new Set(grid.map(Math.round))] : withEnds(grid, [start, end]);
  const [density, cdf] = [family.density, family.cdf].map((f): Point[] => {
    const bound = f.factory(...params);
    return xs.map((x) => ({ x, y: bound(x) }));
  });
  // A pole at an end would flatten all the rest.
  const inner = density.filter(({ x }) => Math.min(x - start, end - x) > (grid[1] - grid[0]) / 2);
  const ceiling = isDiscrete ? 1 : 1.5 * Math.max(...inner.map(({ y }) => y));
  const shown =
    start === end
      ? [{ x: start, y: 1 }]
      : density
          .filter(({ y }) => !isDiscrete || y > 0)
          .map(({ x, y }) => ({ x, y: Math.min(y, ceiling) }));
  const hasMasses = isDiscrete || start === end;
  const x = { domain, isWhole: isDiscrete };
  return [
    {
      title: hasMasses ? "Mass" : "Density",
      description: `The ${isDiscrete ? "pmf" : "pdf"} of the ${familyName} distribution`,
      x,
      y: {},
      series: [{ kind: hasMasses ? "stems" : "area", points: shown }],
    },
    {
      title: "Cumulative probability",
      description: `The cdf of the ${familyName} distribution`,
      x,
      y: { domain: [0, 1] },
      series: [{ kind: isDiscrete ? "steps" : "line", points: cdf }],
    },
  ];
}
