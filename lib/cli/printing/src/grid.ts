/** Texts in columns. */
import { printable } from "@ogive/estimate-text";
import { padded, widest, wrapped } from "./text.js";

export interface GridColumn {
  name: string;
  cells: string[];
  /** Figures stand at the right, and are never broken. */
  isFigure?: boolean;
  /** A small chart, which is left out where there is no room for it. */
  isExtra?: boolean;
}

const GAP = "  ";

/** A longer word may be broken. Text is made no narrower than this to fit a small chart. */
const LONGEST_WORD = 20;

const sum = (xs: number[]): number => xs.reduce((a, b) => a + b, 0);
const widestOf = (texts: string[], separator: RegExp): number =>
  widest(texts.flatMap((text) => printable(text).split(separator)));

/** The widths at which the columns fit, if they can. Headings wrap first, and then the widest texts. */
function widthsOf(columns: GridColumn[], width: number): number[] | undefined {
  const room = width - GAP.length * (columns.length - 1);
  const hasExtras = columns.some(({ isExtra }) => isExtra);
  const sizes = columns.map(({ name, cells, isFigure, isExtra }) => {
    const body = widestOf(cells, /\n/);
    const word = Math.min(LONGEST_WORD, widestOf([name, ...cells], /\s/));
    const kept = isFigure || isExtra ? body : hasExtras ? Math.min(body, LONGEST_WORD) : 0;
    const least = Math.max(word, kept);
    return { least, body: Math.max(least, body), whole: Math.max(body, widestOf([name], /\n/)) };
  });
  const widths = sizes.map(({ least }) => least);
  let spare = room - sum(widths);
  if (spare < 0) return undefined;
  for (const goal of ["body", "whole"] as const) {
    for (; spare > 0; spare--) {
      const wanting = [...widths.keys()].filter((i) => widths[i] < sizes[i][goal]);
      if (wanting.length === 0) break;
      widths[wanting.reduce((a, b) => (widths[b] < widths[a] ? b : a))]++;
    }
  }
  return widths;
}

function linesAt(columns: GridColumn[], widths: number[]): string[] {
  function row(texts: string[], isHeading: boolean): string[] {
    const cells = texts.map((text, i) => wrapped(text, widths[i]));
    const height = Math.max(...cells.map(({ length }) => length));
    return Array.from({ length: height }, (_, line) =>
      cells
        .map((cell) => cell[isHeading ? line - height + cell.length : line] ?? "")
        .map((text, i) => padded(text, widths[i], columns[i].isFigure))
        .join(GAP)
        .trimEnd(),
    );
  }
  const heading = row(
    columns.map(({ name }) => name),
    true,
  );
  const body = columns[0].cells.flatMap((_, i) =>
    row(
      columns.map(({ cells }) => cells[i]),
      false,
    ),
  );
  return [...heading, widths.map((width) => "─".repeat(width)).join(GAP), ...body];
}

/** Each row as a paragraph, with a line for each column. */
function recordsOf(columns: GridColumn[], width: number): string[] {
  return columns[0].cells.flatMap((_, i) => [
    ...(i > 0 ? [""] : []),
    ...columns.flatMap(({ name, cells }) =>
      wrapped(name ? `${name}: ${cells[i]}` : cells[i], width, GAP),
    ),
  ]);
}

export function gridLines(columns: GridColumn[], width: number): string[] {
  if (columns.length === 0) return [];
  const needed = columns.filter(({ isExtra }) => !isExtra);
  for (const chosen of [columns, needed]) {
    const widths = widthsOf(chosen, width);
    if (widths) return linesAt(chosen, widths);
  }
  return recordsOf(needed, width);
}

/** Columns from rows of text, of which the first is the heading. */
export const transposed = ([names, ...rows]: string[][]): GridColumn[] =>
  names.map((name, i) => ({ name, cells: rows.map((row) => row[i]) }));
