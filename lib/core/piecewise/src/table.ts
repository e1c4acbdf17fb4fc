// Cuts a range into pieces, each as wide as one polynomial can fit.
import type { Loop } from "@ogive/core-strided";
import { ROW, SCALE, START } from "./layout.js";
import { fitPiece, POINTS } from "./piece.js";

/** Cells of equal width. The value x lies in the cell ⌊x · scale⌋ − first. */
export interface Grid {
  scale: number;
  first: number;
  cells: number;
}

export interface PieceTable extends Grid {
  /** For each cell, where the row of its piece starts. The first row is NaN, for no piece. */
  places: Int32Array;
  rows: Float64Array;
}

/** The first pieces are about this many, and one that does not fit is tried again in halves. */
const FIRST_PIECES = 32;

/** Fits the function that `exact` works out, on all cells but the first and the last. */
export function pieceTableOf(exact: Loop, grid: Grid): PieceTable {
  const { scale, first, cells } = grid;
  const places = new Int32Array(cells);
  const rows = new Float64Array(ROW * cells).fill(NaN, 0, ROW);
  let used = ROW;
  for (let span = 2 ** Math.round(Math.log2(cells / FIRST_PIECES)); span >= 1; span /= 2) {
    const open: number[] = [];
    for (let cell = 1; cell + span < cells; cell += span) if (!places[cell]) open.push(cell);
    const values = new Float64Array(open.length * POINTS.length);
    let count = 0;
    for (const cell of open)
      for (const t of POINTS) values[count++] = (first + cell + t * span) / scale;
    if (count > 0) exact(count, values, 1, 0, values, 1, 0);
    open.forEach((cell, i) => {
      if (!fitPiece(values.subarray(i * POINTS.length), rows.subarray(used))) return;
      rows[used + SCALE] = scale / span;
      rows[used + START] = (first + cell) / span;
      places.fill(used, cell, cell + span);
      used += ROW;
    });
  }
  return { ...grid, places, rows: rows.subarray(0, used) };
}
