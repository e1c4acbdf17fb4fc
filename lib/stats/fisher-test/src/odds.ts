// With its margins fixed, a table's first cell has Fisher's noncentral hypergeometric distribution,
// whose parameter is the odds ratio.
import { firstInteger, threshold } from "@ogive/core-hypothesis/search";
import { NORMAL } from "@ogive/core-null-distributions/normal";

/** Of the first cell: the chances that it is at most and at least as seen, and its mean excess. */
interface FirstCell {
  lower: number;
  upper: number;
  excess: number;
}

/** Sums the masses outward from the mode, until they are below `least` times its own. */
function firstCellOf([[a, b], [c, d]]: number[][], odds: number, least: number): FirstCell {
  // The mass where the first cell is a + j + 1, over that where it is a + j.
  const ratio = (j: number): number => odds * (((b - j) * (c - j)) / ((a + j + 1) * (d + j + 1)));
  const [low, high] = [-Math.min(a, d), Math.min(b, c)];
  const mode = firstInteger((j) => ratio(j) <= 1, low, high - 1);
  // This far from the mode, the table that was seen has a chance below the least double.
  if (Math.abs(mode) > 40 * Math.sqrt(Math.min(a, b, c, d)) + 1000) {
    return { lower: Number(mode < 0), upper: Number(mode > 0), excess: mode };
  }
  const sums = { total: 0, lower: 0, upper: 0, excess: 0 };
  function add(j: number, mass: number): void {
    sums.total += mass;
    sums.excess += j * mass;
    if (j <= 0) sums.lower += mass;
    if (j >= 0) sums.upper += mass;
  }
  for (let j = mode, mass = 1; j <= high && mass > least; mass *= ratio(j++)) add(j, mass);
  for (let j = mode - 1, mass = 1; j >= low && (mass /= ratio(j)) > least; j--) add(j, mass);
  const { total, lower, upper, excess } = sums;
  return { lower: lower / total, upper: upper / total, excess: excess / total };
}

/** Masses below this share of what is sought do not show in it. */
const NEGLIGIBLE = 1e-17;

/**
 * The sums take time in proportion to the root of the least cell. Where that is this large, the log
 * of the odds ratio is taken as normal (Woolf 1955), with a relative error of about z² / 1e9.
 */
export const isHuge = (cells: number[][]): boolean => Math.min(...cells.flat()) > 1e9;

/** The odds ratio that makes the table most likely, given its margins. */
export function likeliestOdds(cells: number[][]): number {
  const [[a, b], [c, d]] = cells;
  if (a * d === 0 || b * c === 0 || isHuge(cells)) return (a * d) / (b * c);
  return threshold((odds) => firstCellOf(cells, odds, NEGLIGIBLE).excess >= 0);
}

/** The upper or lower bound on the odds ratio that fails with probability `p`. */
export function oddsBound(cells: number[][], p: number, upper: boolean): number {
  const [[a, b], [c, d]] = cells;
  if (upper ? b * c === 0 : a * d === 0) return upper ? Infinity : 0;
  if (isHuge(cells)) {
    const variance = 1 / a + 1 / b + 1 / c + 1 / d;
    // Half a count, for continuity, moves the logarithm by half its variance.
    const margin = NORMAL.isf(p) * Math.sqrt(variance) + variance / 2;
    return likeliestOdds(cells) * Math.exp(upper ? margin : -margin);
  }
  // Subnormal masses would stop shrinking.
  const least = Math.max(p * NEGLIGIBLE, 1e-305);
  return threshold((odds) => {
    const cell = firstCellOf(cells, odds, least);
    return upper ? cell.lower <= p : cell.upper >= p;
  });
}
