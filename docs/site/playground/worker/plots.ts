/** The views of Squiggle's Plot values, and of functions. */
import {
  call,
  type Dict,
  type Display,
  Dist,
  type Fn,
  Instant,
  isList,
  type List,
  type Run,
  shortNumber,
  textOf,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import type { Axis, Chart, Point, Series } from "../../common/chart.js";
import type { View } from "../protocol.js";
import { along, axisOver, type Scale } from "./axis.js";
import { densityChart } from "./density.js";
import { briefOf, field, position, profileOf } from "./squiggle-values.js";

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

/** A function's numbers as a line, or its distributions as a median in bands of 50% and 90%. */
export function functionChart(run: Run, fn: Fn, plot: Dict): Chart {
  const [{ name, domain }] = fn.parameters;
  const scale = scaleOf(plot, "xScale");
  const isDate = domain ? domain.min instanceof Instant : scale.type === "utc";
  const from = scale.min ?? position(domain?.min ?? (scale.type === "log" ? 1 : 0));
  const to = scale.max ?? position(domain?.max ?? from + 10);
  const chosen = field<List>(plot, "xPoints")?.map((x) => untagged(x) as number);
  // Years and ages are best drawn at whole numbers.
  const isWhole = from % 1 === 0 && to % 1 === 0 && to - from >= 20 && to - from <= 100;
  const faults: unknown[] = [];
  const results = (
    chosen ?? along(scale, [from, to], isWhole ? to - from + 1 : FUNCTION_POINTS)
  ).flatMap((x) => {
    try {
      const y = untagged(call(fn, [isDate ? new Instant(x) : x]));
      if (typeof y === "number" || y instanceof Dist) return { x, y };
      throw new TypeError(`a plot needs a number or a distribution, not ${briefOf(y)}`);
    } catch (error) {
      // Such as a function of whole numbers: the points that work are drawn.
      faults.push(error);
      return [];
    }
  });
  if (results.length === 0 && faults.length > 0) throw faults[0];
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
  const yScale = scaleOf(plot, "yScale");
  return {
    description: `The function's values over ${name}`,
    x: {
      ...axisOver(
        scale,
        results.map(({ x }) => x),
      ),
      ...(isDate && { type: "utc" }),
      label: scale.label ?? name,
    },
    y: {
      ...axisOver(yScale, yScale.type === "log" ? heights.filter((y) => y > 0) : heights),
      label: yScale.label ?? (isUncertain ? "median, with 50% and 90% bands" : undefined),
    },
    series,
  };
}

function scatterChart(plot: Dict): Chart {
  const [xs, ys] = ["xDist", "yDist"].map((key) => [
    ...(field(plot, key) as Dist).samples().subarray(0, DOTS),
  ]);
  return {
    description: "Samples of one distribution against another",
    x: axisOver(scaleOf(plot, "xScale"), xs),
    y: axisOver(scaleOf(plot, "yScale"), ys),
    series: [{ kind: "dots", points: xs.slice(0, ys.length).map((x, i) => ({ x, y: ys[i] })) }],
  };
}

function comparisonChart(run: Run, plot: Dict): Chart {
  const profiles = (field(plot, "dists") as List).slice(0, MAX_COMPARED).map((item) => {
    const entry = untagged(item) as Dict;
    const value = field(entry, "value") as Dist | number;
    const dist =
      value instanceof Dist ? value : (run.evaluate(`pointMass(${value})`).result as Dist);
    return profileOf(dist, field<string>(entry, "name"));
  });
  return densityChart(profiles, scaleOf(plot, "xScale"));
}

/** Each item's worth in units of each other, as a median. */
function relativeValues(run: Run, plot: Dict): View {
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
  const cells = ids.map((row) =>
    [row, ...ids.map((column) => ratio(row, column))].map((text) => ({ text })),
  );
  return { kind: "table", columns: ["", ...ids], cells, omitted: all.length - ids.length };
}

/** Any plot but that of one distribution, which has a view of its own. */
export function plotView(run: Run, { kind, fields }: Display): View {
  if (kind === "relativeValues") return relativeValues(run, fields);
  const fn = field<Fn>(fields, "fn");
  const chart = fn
    ? functionChart(run, fn, fields)
    : kind === "dists"
      ? comparisonChart(run, fields)
      : scatterChart(fields);
  return { kind: "chart", chart };
}
