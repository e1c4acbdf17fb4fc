/** The figures that describe a column, and a table of them. */
import { printable, shortened } from "@ogive/estimate-text";
import mean from "@ogive/stats-mean";
import quantile from "@ogive/stats-quantile";
import stdev from "@ogive/stats-stdev";
import { BLOCKS, padded, widest } from "@ogive/cli-printing/text";

const BINS = 10;
const FIGURES = ["mean", "stdev", "min", "p25", "median", "p75", "max"] as const;

export interface Summary extends Record<(typeof FIGURES)[number], number> {
  column: string;
  /** The label of its rows, or null for those that have none. */
  group?: string | null;
  count: number;
  missing: number;
  /** The counts in equal bins from `min` to `max`. */
  histogram: number[];
}

function histogramOf(values: number[], min: number, max: number): number[] {
  // Halves keep the widest range finite.
  const span = max / 2 - min / 2;
  if (!Number.isFinite(span)) return [];
  if (span === 0) return [values.length];
  const counts: number[] = Array(BINS).fill(0);
  for (const x of values)
    counts[Math.min(Math.floor(((x / 2 - min / 2) / span) * BINS), BINS - 1)]++;
  return counts;
}

/** @param cells - with NaN for each that is missing */
export function summaryOf(column: string, cells: number[]): Summary {
  const x = cells.filter((value) => !Number.isNaN(value));
  const [min, p25, median, p75, max] = quantile(x, [0, 0.25, 0.5, 0.75, 1]);
  const figures = { mean: mean(x), stdev: stdev(x), min, p25, median, p75, max };
  const histogram = histogramOf(x, min, max);
  return { column, count: x.length, missing: cells.length - x.length, ...figures, histogram };
}

/** Four digits, or as many more as show a small spread about a large mean. Whole parts stay whole. */
function rounded(x: number, spread: number): string {
  const size = Math.floor(Math.log10(Math.abs(x))) + 1;
  const fine = spread > 0 ? size - Math.floor(Math.log10(spread)) + 1 : 0;
  const digits = Math.min(Math.max(4, size < 16 ? size : 0, fine), 15);
  return String(Number(x.toPrecision(digits)));
}

function barsOf(counts: number[]): string {
  const top = Math.max(...counts);
  return counts.map((count) => BLOCKS[Math.ceil((8 * count) / top)]).join("");
}

export function summaryTable(summaries: Summary[]): string {
  const names = "group" in summaries[0] ? (["column", "group"] as const) : (["column"] as const);
  const rows = [
    [...names, "count", "missing", ...FIGURES, "histogram"],
    ...summaries.map((summary) => [
      ...names.map((name) => printable(shortened(summary[name] ?? "(missing)", 30))),
      `${summary.count}`,
      `${summary.missing}`,
      ...FIGURES.map((figure) => rounded(summary[figure], summary.max - summary.min)),
      barsOf(summary.histogram),
    ]),
  ];
  const widths = rows[0].map((_, i) => widest(rows.map((row) => row[i])));
  const aligned = (cell: string, i: number): string =>
    padded(cell, widths[i], i >= names.length && i < widths.length - 1);
  return rows.map((row) => row.map(aligned).join("  ").trimEnd()).join("\n");
}
