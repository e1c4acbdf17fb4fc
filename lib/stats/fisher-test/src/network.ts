// Mehta and Patel's network (1983). A table is a path that takes one column at a time, and its chance
// is the product of those of its steps. Paths that leave the same totals in the rows meet at a node,
// and a path is settled at once if every way to complete it is unlikely enough.
import { logSumExp } from "@ogive/core-elementary";
import { firstInteger } from "@ogive/core-hypothesis/search";
import { LogSum, totalOf } from "@ogive/core-hypothesis/sum";
import { logpmf } from "@ogive/dists-binomial-pmf";
import { logChanceBound } from "./chance.js";

/** The paths to a node that have one chance each, and `logMass` together. */
interface Paths {
  logChance: number;
  logMass: number;
}

interface Node {
  /** What is left in each row, in ascending order. */
  rows: number[];
  /** No way on from here is likelier. */
  logBound: number;
  /** By the rounded logarithm of their chance. */
  paths: Map<number, Paths>;
}

/** Takes some steps from the budget. */
type Spend = (steps: number) => void;

const MOST_STEPS = 5e7;

/** The steps that a mass or a look-up costs, where trying a count in a cell costs one. */
const DEAR = 12;

function ascending(values: number[]): number[] {
  const copy = [...values];
  copy.sort((a, b) => a - b);
  return copy;
}

/**
 * Calls `visit` for each column of this size, with what it leaves in the rows, its chance, and how
 * many columns it stands for. Those differ only by the order of their counts among equal rows.
 */
function forEachColumn(
  rows: number[],
  size: number,
  spend: Spend,
  visit: (left: number[], logChance: number, orders: number) => void,
): void {
  const total = totalOf(rows);
  // The chance is that of independent binomial counts, given their sum.
  const least = rows.map((row) => Math.max(size - (total - row), 0));
  const logTerms = rows.map((row, i) => {
    const length = Math.min(row, size) - least[i] + 1;
    spend(DEAR * length);
    return Float64Array.from({ length }, (_, k) => logpmf(least[i] + k, row, size / total));
  });
  const left = [...rows];
  // `alike` is how many equal rows, up to the one before row i, have the count that it has.
  function fill(
    i: number,
    wanted: number,
    available: number,
    logChance: number,
    orders: number,
    alike: number,
  ): void {
    if (i === rows.length) return visit(left, logChance, orders);
    const later = available - rows[i];
    const equalBefore = i - rows.indexOf(rows[i]);
    const previous = equalBefore > 0 ? rows[i] - left[i - 1] : Infinity;
    for (
      let count = Math.max(wanted - later, 0);
      count <= Math.min(wanted, rows[i], previous);
      count++
    ) {
      spend(1);
      left[i] = rows[i] - count;
      const run = count === previous ? alike + 1 : 1;
      const logTerm = logTerms[i][count - least[i]];
      fill(
        i + 1,
        wanted - count,
        later,
        logChance + logTerm,
        (orders * (equalBefore + 1)) / run,
        run,
      );
    }
  }
  fill(0, size, total, -logpmf(size, total, size / total), 1, 0);
}

function arrive({ paths }: Node, logChance: number, logMass: number): void {
  const key = Math.round(logChance * 1e11);
  const alike = paths.get(key);
  if (alike) alike.logMass = logSumExp(alike.logMass, logMass);
  else paths.set(key, { logChance, logMass });
}

/**
 * Takes the paths at some nodes one column on, and gives the nodes that they reach.
 *
 * @param columns - the size of that column, and of those after it
 * @param level - the logarithm of the greatest chance of a table that counts
 * @param settled - gathers the chances of such tables
 */
function advance(
  nodes: Node[],
  [size, ...rest]: number[],
  level: number,
  settled: LogSum,
  spend: Spend,
): Node[] {
  const reached = new Map<string, Node>();
  function nodeAt(left: number[]): Node {
    spend(DEAR);
    const rows = ascending(left);
    const key = rows.join();
    let node = reached.get(key);
    if (!node) {
      spend(DEAR * rows.length * rest.length);
      node = { rows, logBound: logChanceBound(rows, rest), paths: new Map() };
      reached.set(key, node);
    }
    return node;
  }
  for (const node of nodes) {
    const paths = [...node.paths.values()];
    paths.sort((a, b) => a.logChance - b.logChance);
    let logMass = -Infinity;
    const logMassUpTo = paths.map((each) => (logMass = logSumExp(logMass, each.logMass)));
    forEachColumn(node.rows, size, spend, (left, logStep, orders) => {
      const logStepMass = logStep + Math.log(orders);
      // The last column is whatever is left.
      const next = rest.length > 1 ? nodeAt(left) : undefined;
      const bar = level - logStep - (next ? next.logBound : 0);
      const open = firstInteger((i) => paths[i].logChance > bar, 0, paths.length - 1);
      if (open > 0) settled.add(logMassUpTo[open - 1] + logStepMass);
      if (!next) return;
      spend(DEAR * (paths.length - open));
      for (let i = open; i < paths.length; i++) {
        arrive(next, paths[i].logChance + logStep, paths[i].logMass + logStepMass);
      }
    });
  }
  return [...reached.values()].filter(({ paths }) => paths.size > 0);
}

/** The logarithm of the chance of a table with these margins whose own logarithm is at most `level`. */
export function logChanceUpTo(
  level: number,
  ...margins: [rows: number[], columns: number[]]
): number {
  // The shorter margin makes fewer nodes.
  margins.sort((a, b) => a.length - b.length);
  const [rows, columns] = margins.map(ascending);
  let steps = 0;
  function spend(more: number): void {
    if ((steps += more) <= MOST_STEPS) return;
    throw new RangeError(
      `table is too large for the exact test, which may take ${MOST_STEPS} steps. Use the option simulate, with a seed`,
    );
  }
  const settled = new LogSum();
  let nodes: Node[] = [{ rows, logBound: 0, paths: new Map([[0, { logChance: 0, logMass: 0 }]]) }];
  for (let j = 0; j < columns.length - 1 && nodes.length > 0; j++) {
    nodes = advance(nodes, columns.slice(j), level, settled, spend);
  }
  return Math.min(settled.value(), 0);
}
