// The table of fitted pieces, and where it lies in the memory of assembly/module.ts.
import { PIECES } from "@ogive/core-strided/regions";

/** Chebyshev's points on [0, 1], rounded to 256ths, in an order that keeps Newton's form stable. */
export const NODES: number[] = [
  0, 1, 0.4140625, 0.75, 0.1171875, 0.8828125, 0.25, 0.5859375, 0.03125, 0.96875,
];

/**
 * A piece's row starts with the coefficients of Newton's form, in t = x · scale − start. It ends
 * with the least and the greatest value of the piece.
 */
export const TERMS = 10;
export const SCALE = TERMS;
export const START = TERMS + 1;
export const LEAST = TERMS + 2;
export const MOST = TERMS + 3;
export const ROW = TERMS + 4;

/** The most cells in a table, counting one at each end for all that lies outside. */
export const MAX_CELLS = 4096;
export const BLOCK = 1024;

// In bytes. The compiler puts NODES at the base.
export const BASE = PIECES;
export const IN_USE = BASE + 2044;
export const INPUT = BASE + 2048;
export const OUTPUT = INPUT + 8 * BLOCK;
export const PLACES = OUTPUT + 8 * BLOCK;
export const ROWS = PLACES + 4 * MAX_CELLS;
