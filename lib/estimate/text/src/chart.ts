import { formatNumber } from "./number.js";

/** A distribution, as an estimate describes it. */
export interface Shape {
  quantile(p: number): number;
  cdf(x: number): number;
}

interface Bins {
  edges: number[];
  masses: number[];
  isLog: boolean;
}

/** The probability that a chart leaves out at each end. */
const TAIL = 0.005;

/**
 * Whether a log axis suits a chart from `low` to `high`: it does for a positive, skewed distribution.
 *
 * @example
 * suitsLogAxis(1, 10, 100); // => true
 */
export function suitsLogAxis(low: number, median: number, high: number): boolean {
  return low > 0 && high > 10 * low && high - median > 3 * (median - low);
}

/** Cuts the middle of a distribution into bins. */
function binsOf(shape: Shape, count: number, mayBeLog: boolean): Bins {
  const [low, median, high] = [TAIL, 0.5, 1 - TAIL].map((p) => shape.quantile(p));
  if (!(low < high && high - low < Infinity))
    return { edges: [low, high], masses: [1], isLog: false };
  const isLog = mayBeLog && suitsLogAxis(low, median, high);
  const edges = Array.from({ length: count + 1 }, (_, i) => {
    const share = i / count;
    return isLog ? low ** (1 - share) * high ** share : low * (1 - share) + high * share;
  });
  // The first bin holds a point mass on its lower edge.
  const below = edges.map((x, i) => (i ? shape.cdf(x) : TAIL));
  return { edges, masses: below.slice(1).map((p, i) => Math.max(p - below[i], 0)), isLog };
}

/** The edges as short numbers, or with as many digits as it takes to tell them apart. */
function labelsOf(edges: number[]): string[] {
  const distinct = new Set(edges).size;
  let labels = edges.map(formatNumber);
  for (let digits = 3; new Set(labels).size < distinct; digits++) {
    labels = edges.map((x) => String(Number(x.toPrecision(digits))));
  }
  return labels;
}

/**
 * The middle 99% of a distribution as one line of block characters, on a linear axis.
 *
 * @param shape - anything with `quantile` and `cdf`
 * @param width - the number of characters
 * @example
 * sparkline({ cdf: (x) => x * x, quantile: Math.sqrt }, 4); // => "▂▄▆█"
 */
export function sparkline(shape: Shape, width: number = 20): string {
  const { masses } = binsOf(shape, width, false);
  const top = masses.reduce((a, b) => Math.max(a, b));
  return masses.map((mass) => "▁▂▃▄▅▆▇█"[Math.round((7 * mass) / top)]).join("");
}

/**
 * The middle 99% of a distribution as lines of bars, on a log axis where that suits.
 *
 * @param shape - anything with `quantile` and `cdf`
 * @param rows - the number of bars
 * @param width - the length of the longest
 * @example
 * histogram({ cdf: (x) => x / 8, quantile: (p) => 8 * p }, 2, 4)[0]; // => "0.040 to 4.0  49.5% ████"
 */
export function histogram(shape: Shape, rows: number = 16, width: number = 40): string[] {
  const { edges, masses, isLog } = binsOf(shape, rows, true);
  const labels = labelsOf(edges);
  const [left, right] = [labels.slice(0, -1), labels.slice(1)].map((side) => {
    const size = Math.max(...side.map((label) => label.length));
    return side.map((label) => label.padStart(size));
  });
  const top = Math.max(...masses);
  const lines = masses.map((mass, i) => {
    const eighths = Math.round((8 * width * mass) / top);
    const bar = "█".repeat(eighths >> 3) + " ▏▎▍▌▋▊▉"[eighths & 7];
    return `${left[i]} to ${right[i]} ${(100 * mass).toFixed(1).padStart(5)}% ${bar}`.trimEnd();
  });
  return isLog ? [...lines, "(log axis)"] : lines;
}
