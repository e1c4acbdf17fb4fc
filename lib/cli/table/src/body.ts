/** Picks the rows of data out of the rows below a header, and checks their shape. */
import { checkQuotes, firstCell, type Layout, type Row } from "./rows.js";
import { Sieve } from "./sieve.js";
import { counted, failAt, note, placeOf } from "./source.js";
import { SPACE } from "./split.js";

/** Checks that separators have put each row's cells in their columns. */
class Widths {
  /** The most cells that a row may have, if all past the table's width are empty. */
  private readonly longest: number;
  /** The cells up to the last that has a name. */
  private readonly named: number;
  private readonly short = { count: 0, line: 0 };

  constructor(private readonly layout: Layout) {
    const { header, sample, width } = layout;
    // Where the last column has gaps, a stray separator may push nothing but a gap past the end.
    const hasGaps = sample.some(({ cells }) => !cells[width - 1]);
    this.longest = hasGaps ? sample[0].cells.length : Infinity;
    this.named = (header ?? sample[0])?.cells.findLastIndex(Boolean) + 1;
  }

  check({ line, cells }: Row): void {
    const { source, width } = this.layout;
    if (cells.length <= width) return;
    if (cells.length <= this.longest && !cells.slice(width).some(Boolean)) return;
    failAt(
      source,
      line,
      `has ${cells.length} cells, but the table has ${counted(width, "column")}. ` +
        "Name every column, and put quotes around a cell that holds the separator.",
    );
  }

  /** Only a row of data must be long enough. */
  checkData({ line, cells }: Row): void {
    if (cells.length >= this.named) return;
    const { source, separator } = this.layout;
    if (separator === SPACE) {
      failAt(source, line, "has too few cells, and spaces do not show which. Write NA for each.");
    }
    if (this.short.count++ === 0) this.short.line = line;
  }

  end(): void {
    const { count, line } = this.short;
    if (count === 0) return;
    const place = placeOf(this.layout.source, line);
    const others = count > 1 ? ` (${count} lines do)` : "";
    note(`${place} has too few cells${others}: the last ones are read as empty`);
  }
}

/** The rows of data, in batches. The rows before a fault come first. */
export async function* bodyOf(
  layout: Layout,
  batches: AsyncIterable<Row[]>,
): AsyncGenerator<Row[]> {
  const { source, format, start, width } = layout;
  const widths = format ? undefined : new Widths(layout);
  let data: Row[] = [];
  /** The lines of empty rows, which count as missing values only once data follow them. */
  const gaps: number[] = [];
  const sieve = new Sieve(layout, (row) => {
    if (gaps.length > 0) {
      const passed = gaps.splice(0, gaps.findLastIndex((line) => line < row.line) + 1);
      for (const line of passed) data.push({ line, cells: [] });
    }
    widths?.checkData(row);
    data.push(row);
  });
  function take(row: Row): void {
    if (row.line < start) return;
    if (firstCell(row) === "" && format !== "json") {
      if (!source.isLive && (row.cells.length > 1 || width === 1)) gaps.push(row.line);
    } else if (!sieve.rejects(row)) {
      checkQuotes(source, row);
      widths?.check(row);
      sieve.add(row);
    }
  }
  for await (const rows of batches) {
    try {
      for (const row of rows) take(row);
    } finally {
      yield data;
      data = [];
    }
  }
  sieve.end();
  yield data;
  widths?.end();
}
