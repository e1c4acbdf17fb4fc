/** The charts of Squiggle's Plot values, and of functions. */
import {
  call,
  type Dict,
  type Display,
  Dist,
  type Fn,
  Instant,
  isList,
  LimitError,
  type List,
  type Run,
  shortNumber,
  textOf,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import { spacedAlong, axisOver, type BoundedAxis, type Scale, withLogScale } from "./axis.js";
import type { Axis, Chart, Point, Series } from "./chart.js";
import { formatOfReadings } from "./ticks.js";
import { briefOf, field, intervalOf, position } from "./values.js";

export type PlaneChart = Chart & { x: BoundedAxis; y: BoundedAxis };

const FUNCTION_POINTS = 41;
const DOTS = 1500;
const MAX_COMPARED = 20;

const AXIS_TYPES: Record<string, Axis["type"]> = {
  linear: "linear",
  log: "log",
  symlog: "symlog",
  power: "pow",
  date: "utc",
};

export function scaleOf(plot: Dict, key: string): Scale {
  const scale = field<Display>(plot, key);
  if (!scale) return {};
  const { kind, fields } = scale;
  const [min, max] = ["min", "max"]
    .map((end) => field<number | Instant>(fields, end))
    .map((x) => x && position(x));
  const [constant, exponent] = ["constant", "exponent"].map((name) => field<number>(fields, name));
  const [label, tickFormat] = ["title", "tickFormat"].map((name) => field<string>(fields, name));
  return { type: AXIS_TYPES[kind], min, max, constant, exponent, label, tickFormat };
}

/** Where to call a function: over the scale's range, or its domain, or else from 0 to 10. */
function placesOf(fn: Fn, scale: Scale): number[] {
  const domain = fn.parameters[0]?.domain;
  const from = scale.min ?? position(domain?.min ?? (scale.type === "log" ? 1 : 0));
  const to = scale.max ?? position(domain?.max ?? from + 10);
  // Years and ages are best drawn at whole numbers.
  const isWhole = from % 1 === 0 && to % 1 === 0 && to - from >= 20 && to - from <= 100;
  return spacedAlong(scale, [from, to], isWhole ? to - from + 1 : FUNCTION_POINTS);
}

/** The points at which a function works: one of whole numbers, say, fails between them. */
function resultsOf(fn: Fn, xs: number[], isDate: boolean): { x: number; y: number | Dist }[] {
  const faults: unknown[] = [];
  const results = xs.flatMap((x) => {
    try {
      const y = untagged(call(fn, [isDate ? new Instant(x) : x]));
      if (typeof y === "number" || y instanceof Dist) return { x, y };
      throw new TypeError(`a plot needs a number or a distribution, not ${briefOf(y)}`);
    } catch (error) {
      if (((error as Error).cause ?? error) instanceof LimitError) throw error;
      faults.push(error);
      return [];
    }
  });
  if (results.length === 0 && faults.length > 0) throw faults[0];
  return results;
}

function heightAxis(plot: Dict, heights: number[], isLog?: boolean): BoundedAxis {
  const scale = withLogScale(scaleOf(plot, "yScale"), heights, isLog);
  return axisOver(scale, scale.type === "log" ? heights.filter((y) => y > 0) : heights);
}

/** A function's numbers as a line, or its distributions as a median in bands of 50% and 90%. */
export function functionChart(run: Run, fn: Fn, plot: Dict, isLog?: boolean): PlaneChart {
  const { name = "x", domain } = fn.parameters[0] ?? {};
  const scale = scaleOf(plot, "xScale");
  const isDate = domain ? domain.min instanceof Instant : scale.type === "utc";
  const chosen = field<List>(plot, "xPoints")?.map((x) => untagged(x) as number);
  const results = resultsOf(fn, chosen ?? placesOf(fn, scale), isDate);
  run.summarize(results.map(({ y }) => y));
  const at = (y: number | Dist, p: number): number => (y instanceof Dist ? y.quantile(p) : y);
  const band = (low: number, high: number): Point[] =>
    results.map(({ x, y }) => ({ x, base: at(y, low), y: at(y, high) }));
  const series: Series[] = [{ kind: "line", points: band(0.5, 0.5) }];
  const isUncertain = results.some(({ y }) => y instanceof Dist);
  if (isUncertain)
    series.push(
      { kind: "band", points: band(0.05, 0.95) },
      { kind: "band", points: band(0.25, 0.75) },
    );
  const heights = series.flatMap(({ points }) => points.flatMap(({ y, base = y }) => [y, base]));
  const xAxis = axisOver(
    { ...scale, ...(isDate && { type: "utc" }), label: scale.label ?? name },
    results.map(({ x }) => x),
  );
  const yAxis = heightAxis(plot, heights, isLog);
  const [ofX, ofY] = [xAxis, yAxis].map(formatOfReadings);
  const heightText = (y: number | Dist): string =>
    y instanceof Dist ? `median ${ofY(at(y, 0.5))}, 90% from ${intervalOf(y, ofY)}` : ofY(y);
  return {
    description: `The function's values over ${name}`,
    x: xAxis,
    y: { ...yAxis, label: yAxis.label ?? (isUncertain ? "median, 50% and 90% bands" : undefined) },
    series,
    readings: results.map(({ x, y }) => ({ x, text: `${name} = ${ofX(x)}: ${heightText(y)}` })),
  };
}

function scatterChart(plot: Dict, isLog?: boolean): PlaneChart {
  const [xs, ys] = ["xDist", "yDist"].map((key) => [
    ...(field(plot, key) as Dist).samples().subarray(0, DOTS),
  ]);
  return {
    description: "Samples of one distribution against another",
    x: axisOver(scaleOf(plot, "xScale"), xs),
    y: heightAxis(plot, ys, isLog),
    series: [{ kind: "dots", points: xs.slice(0, ys.length).map((x, i) => ({ x, y: ys[i] })) }],
  };
}

/** The chart of `Plot.numericFn`, `Plot.distFn` or `Plot.scatter`. `isLog` is for its heights. */
export function planeChart(run: Run, plot: Dict, isLog?: boolean): PlaneChart {
  const fn = field<Fn>(plot, "fn");
  return fn ? functionChart(run, fn, plot, isLog) : scatterChart(plot, isLog);
}

/** The distributions of `Plot.dists`, and how many more it has. */
export function comparedIn(run: Run, plot: Dict): [{ name: string; dist: Dist }[], number] {
  const all = field(plot, "dists") as List;
  const first = all.slice(0, MAX_COMPARED).map((item) => {
    const entry = untagged(item) as Dict;
    const value = field(entry, "value") as Dist | number;
    const dist =
      value instanceof Dist ? value : (run.evaluate(`pointMass(${value})`).result as Dist);
    return { name: field(entry, "name") as string, dist };
  });
  return [first, all.length - first.length];
}

/** Each item's worth in units of each other, as a median. The first row is the heading. */
export function relativeValues(run: Run, plot: Dict): [rows: string[][], omitted: number] {
  const all = field(plot, "ids") as List;
  const ids = all.slice(0, MAX_COMPARED).map((id) => untagged(id) as string);
  const divide = run.evaluate("{|a, b| median(a / b + pointMass(0))}").result as Fn;
  function ratio(row: string, column: string): string {
    const compared = untagged(call(field(plot, "fn") as Fn, [row, column]));
    const median = isList(compared)
      ? call(divide, compared)
      : compared instanceof Map
        ? field(compared, "median")
        : compared;
    return typeof median === "number" ? shortNumber(median) : textOf(compared as Value);
  }
  const rows = ids.map((row) => [row, ...ids.map((column) => ratio(row, column))]);
  return [[["", ...ids], ...rows], all.length - ids.length];
}
