/** Keeps running sums of a table's numeric columns, to see whether a row adds up those above it. */
import { isNumber, readingsOf } from "./cell.js";
import type { Row } from "./rows.js";
import type { Mark } from "./source.js";

/** Tables that people total by hand are small, and a long one must not pay for the sums. */
export const LEDGER_ROWS = 10_000;
const LEDGER_COLUMNS = 10;
/** How many earlier subtotals a total may reach back over. */
const REACH = 30;

/** What a column held up to some row. */
interface Sums {
  sum: number;
  count: number;
  nonzero: number;
  negative: number;
  /** How often a value differed from the one before. */
  changes: number;
  last: number;
}

/** A test of a cell's value against the rows above it. `unit` is that of its last digit. */
export type Match = (value: number, above: Omit<Sums, "last">, unit: number) => boolean;

const NOTHING: Sums = { sum: 0, count: 0, nonzero: 0, negative: 0, changes: 0, last: NaN };

const isNear = (x: number, y: number, slack: number): boolean =>
  Math.abs(x - y) <= slack + 1e-9 * Math.abs(x);

/** The sum of at least this many terms, each of which may have been rounded. */
export const isRoundedSum =
  (terms: number): Match =>
  (value, { sum, count, nonzero }, unit) =>
    nonzero >= terms && isNear(value, sum, Math.min(unit * Math.sqrt(count), Math.abs(sum) / 50));

/** The very sum of at least this many terms. With both signs among them, that is often chance. */
export const isExactSum =
  (terms: number): Match =>
  (value, { sum, nonzero, negative }) =>
    nonzero >= terms && negative % nonzero === 0 && isNear(value, sum, 0);

export const isMean =
  (terms: number): Match =>
  (value, { sum, count, changes }, unit) =>
    count >= terms && changes > 0 && isNear(value, sum / count, unit < 1 ? unit / 2 : 0);

export class Ledger {
  private readonly columns: number[];
  private readonly sums: Sums[];
  /** The sums at the table's start and at each subtotal. */
  private readonly starts: Sums[][];
  private rows = 0;

  constructor(
    sample: Row[],
    private readonly mark: Mark,
  ) {
    const numeric = sample.flatMap(({ cells }) => cells.flatMap((x, i) => (isNumber(x) ? i : [])));
    this.columns = [...new Set(numeric)].slice(0, LEDGER_COLUMNS);
    this.sums = this.columns.map(() => ({ ...NOTHING }));
    this.starts = [this.columns.map(() => NOTHING)];
  }

  get isFull(): boolean {
    return this.rows >= LEDGER_ROWS;
  }

  add({ cells }: Row): void {
    if (this.rows++ >= LEDGER_ROWS) return;
    for (const [i, sums] of this.sums.entries()) {
      const value = this.valueOf(cells[this.columns[i]]);
      if (!Number.isFinite(value)) continue;
      if (sums.count++ > 0 && value !== sums.last) sums.changes++;
      if (value !== 0) sums.nonzero++;
      if (value < 0) sums.negative++;
      sums.sum += value;
      sums.last = value;
    }
  }

  /** Starts a group of rows, which a later subtotal may add up. */
  startGroup(): void {
    this.starts.push(this.sums.map((sums) => ({ ...sums })));
    if (this.starts.length > REACH) this.starts.splice(1, 1);
  }

  /** For each number in the row, whether it matches the rows since the top or since a subtotal. */
  check({ cells }: Row, matches: Match): boolean[] {
    if (this.isFull) return [];
    return this.sums.flatMap((now, i) => {
      const cell = cells[this.columns[i]];
      const value = this.valueOf(cell);
      if (!Number.isFinite(value)) return [];
      const decimals = cell.split(this.mark)[1]?.match(/^\d*/)?.[0].length ?? 0;
      const unit = 10 ** -(decimals + (cell.endsWith("%") ? 2 : 0));
      return this.starts.some((start) => matches(value, since(start[i], now), unit));
    });
  }

  private valueOf(cell: string | undefined): number {
    if (!cell) return NaN;
    const plain = this.mark === "." || !cell.includes(".") ? Number(cell) : NaN;
    if (!Number.isNaN(plain)) return plain;
    const readings = readingsOf(cell);
    return readings?.[this.mark] ?? readings?.["."] ?? readings?.[","] ?? NaN;
  }
}

function since(start: Sums, now: Sums): Omit<Sums, "last"> {
  return {
    sum: now.sum - start.sum,
    count: now.count - start.count,
    nonzero: now.nonzero - start.nonzero,
    negative: now.negative - start.negative,
    changes: now.changes - start.changes,
  };
}
