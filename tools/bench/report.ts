/** The tables of a comparison: a row for each function, and summaries of their ratios. */
import { printTable } from "./measure.js";

export interface Row {
  name: string;
  /** Nanoseconds a value by column, with Ogive's first. NaN where a peer lacks the function. */
  times: Map<string, number>;
}

/** A line of the last table. */
export type Summary = string[];

/** The fastest rival's time over ours, or Infinity if no rival has the function. */
function ratioOf({ times }: Row, rivals: string[]): number {
  const [own] = times.values();
  return Math.min(...rivals.map((rival) => times.get(rival) || Infinity)) / own;
}

function worstFirst(rows: Row[], rivals: string[]): (Row & { ratio: number })[] {
  return rows
    .map((row) => ({ ...row, ratio: ratioOf(row, rivals) }))
    .sort((a, b) => a.ratio - b.ratio);
}

const text = (ratio: number): string => (Number.isFinite(ratio) ? ratio.toFixed(2) : "");

export function printRows(title: string, rows: Row[], rivals: string[]): void {
  if (rows.length === 0) return;
  printTable(
    `${title}. Nanoseconds a value, then the least of (${rivals.join(", ")}) over ours.`,
    ["Function", ...rows[0].times.keys(), "Ratio"],
    worstFirst(rows, rivals).map(({ name, times, ratio }) => [
      name,
      ...times.values(),
      text(ratio),
    ]),
  );
}

/** The summary of the rows that a rival also has, if there are any. */
export function summarize(work: string, rows: Row[], rivals: string[]): Summary[] {
  const shared = worstFirst(rows, rivals).filter(({ ratio }) => ratio < Infinity);
  if (shared.length === 0) return [];
  const mean = Math.exp(
    shared.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / shared.length,
  );
  const slower = shared.filter(({ ratio }) => ratio < 1);
  const [worst] = shared;
  return [
    [work, `${shared.length}`, text(mean), `${slower.length}`, text(worst.ratio), worst.name],
  ];
}

export const SUMMARY_TITLE =
  "The peer's time over ours. Unless named, the peer is the faster of stdlib's plain call and its factory.";

export function printSummaries(summaries: Summary[]): void {
  if (summaries.length === 0) return;
  printTable(
    SUMMARY_TITLE,
    ["Work", "Functions", "Geometric mean", "Slower", "Worst", "Worst function"],
    summaries,
  );
}
