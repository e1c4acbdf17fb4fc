/**
 * The rule for a row that may not be data. With two signs against it, it is left out, and with one
 * it is kept. Either way the user is told, with the flag that overrides the choice.
 */
import { quoted } from "@ogive/estimate-text";
import type { Layout, Row } from "./rows.js";
import { type Doubt, Signs } from "./signs.js";
import { counted, note, placeOf, type Selection } from "./source.js";
import type { Wording } from "./wording.js";

/** The most rows that may close a table, such as its total, mean and footnotes. */
const MAX_CLOSING = 30;
/** So few rows between a summary and the table's end may be summaries too. */
const MAX_STRAGGLERS = 4;
/** How many rows of each fate get a note of their own. */
const MAX_NOTES = 4;

function isSelected({ lines, label }: Selection, { line, cells }: Row): boolean {
  if (label !== undefined) return cells.includes(label);
  return lines.some(([from, to]) => line >= from && line <= to);
}

export class Sieve {
  private readonly signs: Signs;
  /** The last row with no label of a summary, which waits to learn whether more data come. */
  private last: Row | undefined;
  /** The summaries and remarks after it, and what their labels say. */
  private held: [Row, Wording | undefined][] = [];
  /** The rows with no sign since the last summary, while they are few. */
  private stragglers: Row[] | undefined;
  private readonly kept: number[] = [];
  private readonly left: number[] = [];

  /** @param accept - takes each row of data, in order */
  constructor(
    private readonly layout: Layout,
    private readonly accept: (row: Row) => void,
  ) {
    this.signs = new Signs(layout);
  }

  /** Whether a row is left out on sight, so that its cells need not fit the table. */
  rejects(row: Row): boolean {
    const { drop } = this.layout.source;
    if (drop && isSelected(drop, row)) {
      this.tell(this.left, row, "is left out, as --drop says.");
      return true;
    }
    const doubt = this.signs.ofForm(row);
    return doubt !== undefined && !this.keeps(row, doubt);
  }

  add(row: Row): void {
    const { keepTotals, isLive } = this.layout.source;
    // A summary shows by its label or by being last, and a live single column has neither.
    if (keepTotals || (isLive && this.layout.width === 1)) return this.accept(row);
    const wording = this.signs.wordingOf(row);
    const isWaiting = this.last !== undefined || this.held.length > 0;
    // Live rows are answered at once, unless they are labelled as summaries.
    const mayClose = wording
      ? isWaiting || wording.kind !== "hint"
      : isWaiting && this.signs.isRemark(row);
    if (!mayClose || this.held.length >= MAX_CLOSING) this.release(false);
    if (mayClose) this.held.push([row, wording]);
    else if (isLive) this.judge(row, undefined, false);
    else this.last = row;
  }

  end(): void {
    this.release(true);
    for (const row of this.stragglers ?? []) {
      this.keeps(row, { nature: "a summary", signs: 1 });
    }
    this.tellOthers(this.left, "left out");
    this.tellOthers(this.kept, "read as data");
  }

  private release(isClosing: boolean): void {
    if (this.last) this.judge(this.last, undefined, isClosing);
    this.last = undefined;
    if (this.held.length === 0) return;
    for (const [row, wording] of this.held) this.judge(row, wording, isClosing);
    this.held = [];
  }

  private judge(row: Row, wording: Wording | undefined, isClosing: boolean): void {
    const doubt = this.signs.ofSummary(row, wording, isClosing);
    const isData = !doubt || this.keeps(row, doubt);
    this.signs.record(row, wording, isData);
    if (!isData) this.stragglers = [];
    else if (this.stragglers && !doubt && this.stragglers.push(row) > MAX_STRAGGLERS) {
      this.stragglers = undefined;
    }
    if (isData) this.accept(row);
  }

  private keeps(row: Row, { nature, label, signs }: Doubt): boolean {
    const { keep } = this.layout.source;
    if (keep && isSelected(keep, row)) return true;
    if (signs < 2) {
      const flags = `--drop ${row.line}${label ? ` or --drop ${quoted(label)}` : ""}`;
      const fate = `is read as data, but may be ${nature}. To leave it out, give ${flags}.`;
      this.tell(this.kept, row, fate, label);
      return true;
    }
    const flags = `--keep ${row.line}${nature.includes("sum") ? " or --keep-totals" : ""}`;
    this.tell(this.left, row, `is left out as ${nature}. To keep it, give ${flags}.`, label);
    return false;
  }

  private tell(told: number[], row: Row, fate: string, label?: string): void {
    if (told.push(row.line) > MAX_NOTES) return;
    const name = label ? `labelled ${quoted(label)}` : quoted(row.cells.join(" ").trim());
    note(`${placeOf(this.layout.source, row.line)}, ${name}, ${fate}`);
  }

  private tellOthers(told: number[], fate: string): void {
    const [first, ...others] = told.slice(MAX_NOTES);
    if (first === undefined) return;
    const lines = [placeOf(this.layout.source, first), ...others.slice(0, 19)].join(", ");
    const rows = counted(others.length + 1, "more such row");
    note(`${rows} ${fate}: ${lines}${others.length > 19 ? ", …" : ""}`);
  }
}
