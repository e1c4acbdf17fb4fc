/** Values in columns. */
import { Dict, Dist, formatValue, isList, untagged, type Value } from "@ogive/estimate-squiggle";
import { sparkline } from "@ogive/estimate-text";
import { isLogarithmic } from "@ogive/estimate-views/axis";
import { briefOf, formatOf, intervalOf } from "@ogive/estimate-views/values";
import { axisFor, bars } from "./charts.js";
import { type GridColumn, gridLines } from "./grid.js";

const [SMALL_CHART, SMALLEST_CHART] = [12, 8];

/** The page's width for each column of distributions, below which their charts are smallest. */
const ROOM_FOR_CHART = 50;

function cellText(tagged: Value): string {
  const value = untagged(tagged);
  if (isList(value)) return `[${value.map(cellText).join(", ")}]`;
  if (!(value instanceof Dict)) return briefOf(tagged);
  return `{${[...value].map(([key, part]) => `${key}: ${cellText(part)}`).join(", ")}}`;
}

/** A column's texts, and beside distributions their bars, which share an axis. */
function gridColumns(name: string, values: Value[], size: number): GridColumn[] {
  const bare = values.map(untagged);
  const dists = bare.filter((value) => value instanceof Dist);
  const isFigure = bare.every((value) => typeof value === "number" || value instanceof Dist);
  const texts = { name, cells: values.map(cellText), isFigure };
  if (!dists.some((dist) => Number.isFinite(dist.quantile(0.5)))) return [texts];
  const axis = axisFor(dists);
  const cells = bare.map((value) => (value instanceof Dist ? bars(value, axis, size)[0] : ""));
  return [texts, { name: isLogarithmic(axis) ? "log axis" : "", cells, isExtra: true }];
}

export function tableLines(columns: [name: string, Value[]][], width: number): string[] {
  const charted = columns.filter(([, values]) => values.some((x) => untagged(x) instanceof Dist));
  const size = charted.length * ROOM_FOR_CHART > width ? SMALLEST_CHART : SMALL_CHART;
  return gridLines(
    columns.flatMap(([name, values]) => gridColumns(name, values, size)),
    width,
  );
}

const methodOf = (dist: Dist): string => (dist.exact ? "exact" : "sampled");

/** A distribution's summary in words, with a sparkline of so many columns. */
export function sentenceOf(tagged: Value, columns: number = 0): string {
  const dist = untagged(tagged) as Dist;
  const chart = columns > 0 ? [sparkline(dist, columns)] : [];
  return [formatValue(tagged), ...chart, `(${methodOf(dist)})`].join("  ");
}

/** The summaries of unlike distributions, a row each. */
export function summaryLines(entries: [title: string, Value][], width: number): string[] {
  const each = (text: (dist: Dist, format: (x: number) => string) => string): string[] =>
    entries.map(([, value]) => text(untagged(value) as Dist, formatOf(value)));
  return gridLines(
    [
      { name: "", cells: entries.map(([title]) => title) },
      { name: "mean", cells: each((dist, format) => format(dist.mean)), isFigure: true },
      { name: "median", cells: each((dist, format) => format(dist.quantile(0.5))), isFigure: true },
      { name: "90% interval", cells: each(intervalOf), isFigure: true },
      { name: "", cells: each((dist) => sparkline(dist, SMALL_CHART)), isExtra: true },
      { name: "", cells: each(methodOf) },
    ],
    width,
  );
}
