/** Charts in characters. */
import { clamp } from "@ogive/core-domain";
import type { Dist } from "@ogive/estimate-squiggle";
import { printable } from "@ogive/estimate-text";
import {
  spacedAlong,
  type BoundedAxis,
  isLogarithmic,
  type Scale,
  fractionAlong,
} from "@ogive/estimate-views/axis";
import type { Point, Series } from "@ogive/estimate-views/chart";
import { justBelow } from "@ogive/estimate-views/numbers";
import type { PlaneChart } from "@ogive/estimate-views/plots";
import { sharedAxis, spanOf } from "@ogive/estimate-views/shared-axis";
import { formatOnAxis, ticksOf } from "@ogive/estimate-views/ticks";
import { BLOCKS, padded, widest, widthOf, wrapped } from "./text.js";

const MAX_COLUMNS = 60;
const PLANE_ROWS = 9;

/** The widest band is drawn first. */
const SHADES = "░▒";

export const axisFor = (dists: Dist[], scale?: Scale): BoundedAxis =>
  sharedAxis(
    dists.map((dist) => ({ span: spanOf(dist), places: [] })),
    scale,
  );

/** A histogram of so many columns and rows, from the top down. */
export function bars(dist: Dist, axis: BoundedAxis, columns: number, rows: number = 1): string[] {
  const edges = spacedAlong(axis, axis.domain, columns + 1);
  const below = edges.map((x, i) => dist.cdf(i === 0 ? justBelow(x) : x));
  const masses = below.slice(1).map((p, i) => p - below[i]);
  const top = Math.max(...masses) || 1;
  // A bar too low to draw still shows, unless it is next to nothing.
  const eighths = masses.map((mass) =>
    Math.max(Math.round((8 * rows * mass) / top), mass > 0.002 ? 1 : 0),
  );
  return Array.from({ length: rows }, (_, row) =>
    eighths.map((bar) => BLOCKS[clamp(bar - 8 * (rows - 1 - row), 0, 8)]).join(""),
  );
}

/** The cell, out of `count` along the axis, that holds a value. It may lie beyond either end. */
function cellAt(axis: BoundedAxis, x: number, count: number): number {
  return Math.round(fractionAlong(axis, x) * (count - 1));
}

const titleOf = (axis: BoundedAxis): string =>
  [axis.label, isLogarithmic(axis) && "(log axis)"].filter(Boolean).join(" ");

/** A rule with its ticks, the labels that fit under them, and the title. */
function axisLines(axis: BoundedAxis, columns: number): string[] {
  const format = formatOnAxis(axis);
  const rule = Array(columns).fill("─");
  let labels = "";
  for (const tick of ticksOf(axis, Math.max(3, Math.floor(columns / 9)))) {
    const text = printable(format(tick));
    const at = clamp(cellAt(axis, tick, columns), 0, columns - 1);
    const start = clamp(at - (widthOf(text) >> 1), 0, columns - widthOf(text));
    if (start < (labels ? widthOf(labels) + 2 : 0)) continue;
    rule[at] = "┬";
    labels = padded(labels, start) + text;
  }
  const title = titleOf(axis) ? wrapped(titleOf(axis), columns) : [];
  return [rule.join(""), labels, ...title.map((line) => padded(line, columns, true))];
}

export function densityLines(dist: Dist, scale: Scale, width: number): string[] {
  const [axis, columns] = [axisFor([dist], scale), Math.min(width, MAX_COLUMNS)];
  return [...bars(dist, axis, columns, 4), ...axisLines(axis, columns)];
}

/** A line of bars for each distribution, on one axis. Names stand beside them if there is room. */
export function comparisonLines(
  compared: { name: string; dist: Dist; summary: string }[],
  scale: Scale,
  width: number,
): string[] {
  const axis = axisFor(
    compared.map(({ dist }) => dist),
    scale,
  );
  const names = compared.map(({ name }) => printable(name).replaceAll("\n", " "));
  const left = widest(names) + 2;
  const room = width - left - widest(compared.map(({ summary }) => summary)) - 2;
  if (room < 30) {
    const columns = Math.min(width, MAX_COLUMNS);
    const lines = compared.flatMap(({ name, dist, summary }) => [
      ...wrapped(`${name}  ${summary}`, width),
      ...bars(dist, axis, columns),
    ]);
    return [...lines, ...axisLines(axis, columns)];
  }
  const columns = Math.min(room, MAX_COLUMNS);
  return [
    ...compared.map(
      ({ dist, summary }, i) => `${padded(names[i], left)}${bars(dist, axis, columns)}  ${summary}`,
    ),
    ...axisLines(axis, columns).map((line) => " ".repeat(left) + line),
  ];
}

/** The column, and the lowest and highest share of the height, for each cell that a series covers. */
function marksOf({ kind, points }: Series, { x, y }: PlaneChart, columns: number): number[][] {
  const markOf = (point: Point): number[] => [
    cellAt(x, point.x, columns),
    fractionAlong(y, point.base ?? point.y),
    fractionAlong(y, point.y),
  ];
  const marks = points.map(markOf);
  if (kind === "dots") return marks;
  return marks.flatMap((mark, i) => {
    const next = marks[i + 1] ?? mark;
    const steps = Math.min(Math.abs(next[0] - mark[0]), 10 * columns);
    const between = Array.from({ length: steps - 1 }, (_, step) =>
      mark.map((from, k) => from + ((step + 1) * (next[k] - from)) / steps),
    );
    return [mark, ...between];
  });
}

/** A function or a scatter plot, with both its axes. */
export function planeLines(chart: PlaneChart, width: number): string[] {
  const { x, y, series } = chart;
  const labels = Array<string>(PLANE_ROWS).fill("");
  for (const tick of ticksOf(y, 5)) labels[cellAt(y, tick, PLANE_ROWS)] ||= formatOnAxis(y)(tick);
  const left = widest(labels);
  const columns = clamp(width - left - 2, 2, MAX_COLUMNS);
  const cells = labels.map(() => Array<string>(columns).fill(" "));
  const bands = series.filter(({ kind }) => kind === "band");
  for (const one of new Set([...bands, ...series])) {
    for (const [column, ...ends] of marksOf(one, chart, columns)) {
      const [low, high] = ends.map((share) => Math.round(share * (PLANE_ROWS - 1)));
      // On a log axis, a band that starts at or below 0 starts below the chart.
      for (let row = low > 0 ? low : 0; row <= Math.min(high, PLANE_ROWS - 1); row++) {
        const was = cells[row][column];
        if (was === undefined) continue;
        const isFirstDot = one.kind === "dots" && was === " ";
        cells[row][column] = SHADES[bands.indexOf(one)] ?? (isFirstDot ? "·" : "•");
      }
    }
  }
  const rows = cells.map(
    (row, i) => `${padded(labels[i], left, true)} ${labels[i] ? "┤" : "│"}${row.join("")}`,
  );
  return [
    ...(titleOf(y) ? wrapped(titleOf(y), width) : []),
    ...rows.reverse(),
    ...axisLines(x, columns).map((line, i) => padded(i ? "" : "└", left + 2, true) + line),
  ];
}
