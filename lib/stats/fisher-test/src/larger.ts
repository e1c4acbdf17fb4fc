// Freeman and Halton's test (1951) of a table of any size: the chance of a table that is no likelier.
import type { Margins } from "@ogive/core-hypothesis/counts";
import { fromLogPValue, withLog } from "@ogive/core-hypothesis/inference";
import type { Evidence } from "@ogive/core-hypothesis/result";
import { simulatedSignificance } from "@ogive/core-hypothesis/simulation";
import { random } from "@ogive/dists-hypergeometric-random";
import type { Seed } from "@ogive/random-generator";
import { logChanceOf } from "./chance.js";
import { logChanceUpTo } from "./network.js";

export interface Simulation {
  simulate: boolean;
  iterations: number;
  seed: Seed | undefined;
}

/** Logarithms of chances that are this close are equal but for rounding. */
const TIE = 1e-9;

/** A random table with the same margins, drawn one cell at a time (Patefield 1981). */
function drawTable(
  { rows, columns, total }: Margins,
  draw: (N: number, K: number, n: number) => number,
): number[][] {
  const left = [...columns];
  let unplaced = total;
  return rows.map((row) => {
    let [available, wanted] = [unplaced, row];
    unplaced -= row;
    return left.map((column, j) => {
      const count = wanted > 0 ? draw(available, column, wanted) : 0;
      available -= column;
      wanted -= count;
      left[j] -= count;
      return count;
    });
  });
}

/** The statistic is the chance of the table itself. */
export function largerTest(margins: Margins, { simulate, iterations, seed }: Simulation): Evidence {
  const { cells, rows, columns } = margins;
  const method = "Fisher's exact test";
  if (Math.min(rows.length, columns.length) < 2) return { ...withLog(1), statistic: 1, method };
  const logChanceAt = (table: number[][]): number =>
    logChanceOf(rows, columns, (i, j) => table[i][j]);
  const logChance = logChanceAt(cells);
  const [statistic, level] = [Math.exp(logChance), logChance * (1 - 1e-14) + TIE];
  if (simulate) {
    const draw = random.factory({ seed });
    const found = simulatedSignificance(
      iterations,
      () => logChanceAt(drawTable(margins, draw)) <= level,
    );
    return { ...found, statistic, method: `Fisher's test, by ${iterations} simulated tables` };
  }
  return { ...fromLogPValue(logChanceUpTo(level, rows, columns)), statistic, method };
}
