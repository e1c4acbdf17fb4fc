/** Picks the rows of data out of the rows below a header, and checks their shape. */
import { quoted } from "@ogive/estimate-text";
import { checkQuotes, filled, firstCell, type Row } from "./rows.js";
import { counted, failAt, note, placeOf, type Source } from "./source.js";

const TOTAL =
  /^((grand |sub-? ?)?totals?|sum|summe|gesamt|totaal|totale|somme|suma|итого|合計|合计):?$/i;
const AVERAGE = /^(average|avg|mean|median|mittelwert|moyenne|sd|st\.? ?dev):?$/i;

export const isTotal = (label: string): boolean => TOTAL.test(label);

/** Holds back rows such as "Total" until it is known whether they end the table. */
class Summaries {
  private held: Row[] = [];
  /** The labels that have stood among the data, as "Average" does in a column of ratings. */
  private readonly seen = new Set<string>();

  constructor(private readonly source: Source) {}

  holds(row: Row, label: string): boolean {
    if (this.source.keepTotals || !(TOTAL.test(label) || AVERAGE.test(label))) return false;
    if (this.seen.has(label) || this.held.some(({ cells }) => cells.includes(label))) return false;
    this.held.push(row);
    return true;
  }

  /** The held rows, if `next` shows that the data go on. A lone text may be a footnote. */
  releasedBy(next: Row): Row[] {
    if (this.held.length === 0 || filled(next) < 2) return [];
    for (const row of this.held) {
      const label = firstCell(row);
      this.seen.add(label);
      if (isTotal(label)) this.tell(row, "is read as data, since more rows follow it.");
    }
    return this.held.splice(0);
  }

  end(): void {
    for (const row of this.held) this.tell(row, "is left out. To keep it, give --keep-totals.");
  }

  private tell(row: Row, fate: string): void {
    note(`${placeOf(this.source, row.line)}, labelled ${quoted(firstCell(row))}, ${fate}`);
  }
}

export interface Shape {
  start: number;
  /** The cells in a row. */
  width: number;
  /** The most cells that a row may have, if all past `width` are empty. */
  longest: number;
  /** The cells up to the last that has a name. */
  named: number;
}

function checkWidth(source: Source, { line, cells }: Row, { width, longest }: Shape): void {
  if (cells.length <= width) return;
  if (cells.length <= longest && !cells.slice(width).some(Boolean)) return;
  failAt(
    source,
    line,
    `has ${cells.length} cells, but the table has ${counted(width, "column")}. ` +
      "Name every column, and put quotes around a cell that holds the separator.",
  );
}

/** The rows of data. A batch is checked as it is walked, so rows before a fault are still read. */
export async function* bodyOf(
  source: Source,
  batches: AsyncIterable<Row[]>,
  shape: Shape,
): AsyncGenerator<Iterable<Row>> {
  const summaries = new Summaries(source);
  const short = { count: 0, line: 0 };
  /** Empty rows count as missing values only once data follow them. */
  let empty = 0;
  function* walk(rows: Row[]): Generator<Row> {
    for (const row of rows) {
      checkQuotes(source, row);
      if (row.line < shape.start) continue;
      const label = firstCell(row);
      if (label === "") {
        if (!source.isLive && (row.cells.length > 1 || shape.width === 1)) empty++;
        continue;
      }
      checkWidth(source, row, shape);
      if (shape.width > 1) {
        if (summaries.holds(row, label)) continue;
        for (const held of summaries.releasedBy(row)) yield held;
      }
      if (row.cells.length < shape.named && short.count++ === 0) short.line = row.line;
      for (; empty > 0; empty--) yield { line: row.line - empty, cells: [] };
      yield row;
    }
  }
  for await (const rows of batches) yield walk(rows);
  summaries.end();
  if (short.count === 0) return;
  const others = short.count > 1 ? ` (${short.count} lines do)` : "";
  note(
    `${placeOf(source, short.line)} has too few cells${others}: the last ones are read as empty`,
  );
}
