// Moments as integrals over the normal score z of a quantile. On that scale even a lognormal's mean
// is the area under one smooth peak, however far out in the tail it lies.
import { clenshawCurtis, STEPS } from "@ogive/core-quadrature/clenshaw-curtis";
import { normcdf } from "@ogive/special-normcdf/formula";
import type { Moments } from "./moments.js";

/** The value at the probability `p` of the lower tail, or of the upper. */
export type Inverse = (p: number, upper: boolean) => number;

/** A moment has not settled if it diverges, or if the integrand is too rough or reaches too far. */
export interface Integral extends Moments {
  isMeanSettled: boolean;
  isStdevSettled: boolean;
}

/** The first panels of each tail. Beyond the last edge, probabilities underflow. */
const EDGES = [0, 2.5, 5, 8, 12, 18, 26, 37];
const TOLERANCE = 1e-11;
const LIGHT = Math.sqrt(TOLERANCE / 10);
const MAX_SPLITS = 60;

/** The integrals of the deviation from a centre, of its size and of its square, with their errors. */
interface Sums {
  first: number;
  size: number;
  second: number;
  firstError: number;
  secondError: number;
}

interface Panel {
  from: number;
  to: number;
  upper: boolean;
  values: number[];
}

const density = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

function panelOf(inverse: Inverse, from: number, to: number, upper: boolean): Panel {
  const values = clenshawCurtis().map(({ x }) => inverse(normcdf(-from - x * (to - from)), upper));
  return { from, to, upper, values };
}

/** @param unit - the scale of the deviations, so that their squares neither overflow nor underflow */
function sumsOf({ from, to, values }: Panel, centre: number, unit: number): Sums {
  let [first, size, second, firstError, secondError] = [0, 0, 0, 0, 0];
  const nodes = clenshawCurtis();
  for (let i = 0; i <= STEPS; i++) {
    const { x, fine, coarse } = nodes[i];
    const deviation = (values[i] - centre) / unit;
    const term = deviation * (to - from) * density(from + x * (to - from));
    first += fine * term;
    size += fine * Math.abs(term);
    second += fine * term * deviation;
    firstError += (fine - coarse) * term;
    secondError += (fine - coarse) * term * deviation;
  }
  return { first, size, second, firstError, secondError };
}

/** One tail's panels, as far out as its values do not overflow. */
function tailOf(inverse: Inverse, upper: boolean): Panel[] {
  const panels = [panelOf(inverse, EDGES[0], EDGES[1], upper)];
  const inner = panels[0].values;
  const spread = Math.abs(inner[STEPS] - inner[0]);
  for (let i = 2; i < EDGES.length; i++) {
    const [from, to] = [EDGES[i - 1], EDGES[i]];
    const end = inverse(normcdf(-to), upper);
    // Most far panels are too light to matter, which their end shows.
    const isLight = Math.abs(end - inner[0]) * Math.sqrt(density(from)) <= spread * LIGHT;
    const panel = isLight
      ? { from, to, upper, values: inner.map(() => end) }
      : panelOf(inverse, from, to, upper);
    if (panel.values.some((x) => Math.abs(x) === Infinity)) break;
    panels.push(panel);
  }
  return panels;
}

/** The mean and deviation of `inverse` at a uniform probability. It need not be monotone. */
export function integrate(inverse: Inverse): Integral {
  const tails = [tailOf(inverse, false), tailOf(inverse, true)];
  const panels = tails.flat();
  const [centre] = panels[0].values;
  const unit = panels.reduce((sum, panel) => sum + sumsOf(panel, centre, 1).size, 0) || 1;
  const sums = panels.map((panel) => sumsOf(panel, centre, unit));
  const total = (key: keyof Sums): number => sums.reduce((sum, each) => sum + each[key], 0);
  // A narrow band far from 0 has fewer digits to give.
  const tolerance = TOLERANCE + (1e-15 * Math.abs(centre)) / unit;
  const ends = tails.map((tail) => {
    const { to, values } = tail[tail.length - 1];
    return [Math.abs(values[STEPS] - centre) / unit, density(to)];
  });
  const hasMean = ends.every(([x, height]) => x * height <= tolerance);
  const hasStdev = ends.every(([x, height]) => x * height * x <= tolerance * total("second"));

  /** The panel whose error is furthest past the tolerance, or −1 if none is. */
  function worst(key: "firstError" | "secondError", scale: number): number {
    const errors = sums.map((each) => Math.abs(each[key]));
    const most = Math.max(...errors);
    return most > tolerance * scale ? errors.indexOf(most) : -1;
  }
  const worstForMean = (): number => worst("firstError", 1);
  const worstForStdev = (): number => worst("secondError", total("second"));
  for (let splits = 0; splits < (hasMean ? MAX_SPLITS : 0); splits++) {
    let i = worstForMean();
    if (i < 0 && hasStdev) i = worstForStdev();
    if (i < 0) break;
    const { from, to, upper } = panels[i];
    const middle = (from + to) / 2;
    const halves = [panelOf(inverse, from, middle, upper), panelOf(inverse, middle, to, upper)];
    panels.splice(i, 1, ...halves);
    sums.splice(i, 1, ...halves.map((half) => sumsOf(half, centre, unit)));
  }
  const mean = centre + unit * total("first");
  const stdev = unit * Math.sqrt(Math.max(total("second") - total("first") ** 2, 0));
  const isMeanSettled = hasMean && Number.isFinite(mean) && worstForMean() < 0;
  const isStdevSettled = isMeanSettled && hasStdev && stdev < Infinity && worstForStdev() < 0;
  return { mean, stdev, isMeanSettled, isStdevSettled };
}
