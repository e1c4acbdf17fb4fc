// One polynomial, fitted on [0, 1].
import { LEAST, MOST, NODES, TERMS } from "./layout.js";

/** The nodes, and then two points between them where the error peaks. */
export const POINTS: number[] = [...NODES, 46 / 256, 171 / 256];

const TOLERANCE = 5e-15;

/** The polynomial in the row that starts at `at`. */
export function valueAt(t: number, rows: ArrayLike<number>, at: number): number {
  let sum = rows[at + TERMS - 1];
  for (let k = TERMS - 2; k >= 0; k--) sum = sum * (t - NODES[k]) + rows[at + k];
  // Kept between the values at the piece's ends, a probability cannot pass 1.
  return sum < rows[at + LEAST] ? rows[at + LEAST] : sum > rows[at + MOST] ? rows[at + MOST] : sum;
}

/** Fits `row` to a monotone function's `values` at POINTS, and says whether the fit is good. */
export function fitPiece(values: Float64Array, row: Float64Array): boolean {
  const [start, end] = values;
  row[LEAST] = Math.min(start, end);
  row[MOST] = Math.max(start, end);
  for (let k = 0; k < TERMS; k++) {
    let difference = values[k];
    for (let j = 0; j < k; j++) difference = (difference - row[j]) / (NODES[k] - NODES[j]);
    row[k] = difference;
  }
  // Near a root or a pole, an error that is small for the piece is not small for each value.
  const isLevel = start === end || (start / end > 0.5 && start / end < 2);
  const isClose = (k: number): boolean =>
    Math.abs(valueAt(POINTS[k], row, 0) - values[k]) <= TOLERANCE * Math.abs(values[k]);
  return isLevel && isClose(TERMS) && isClose(TERMS + 1);
}
