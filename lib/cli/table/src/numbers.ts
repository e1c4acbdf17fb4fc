/** Reads a column of numbers, all with one decimal mark and one unit. */
import { quoted } from "@ogive/estimate-text";
import { Failure } from "@ogive/cli-failure";
import { isMissing, type Readings, readingsOf, soleMarkOf } from "./cell.js";
import { type Column, cellOf } from "./column.js";
import { parsePlain } from "./number.js";
import type { Row } from "./rows.js";
import { type Mark, note, placeOf, STDIN } from "./source.js";
import { SPACE } from "./split.js";

interface Cell {
  line: number;
  text: string;
}

const WHOLE = /^-?\d+$/;
const MARK_NAMES = { ".": "point", ",": "comma" };
const STATE_MARK = "Give --decimal point or --decimal comma.";

export class NumberReader {
  private values: number[] = [];
  private mark: Mark | undefined;
  /** The cell that showed the mark, unless the user gave it. */
  private markCell: Cell | undefined;
  /** Values such as 1.234, which wait for the mark. `values` has their reading with a point. */
  private waiting: { index: number; withComma: number }[] = [];
  private firstWaiting: Cell | undefined;
  /** The first cell with each unit. */
  private readonly units = new Map<string, Cell>();
  private readonly told = new Set<string>();
  /** Whether numbers with no unit have been found to belong. */
  private takesBare = false;
  private hasWhole = false;

  /** @param parameter - what a message calls the column if it has no name */
  constructor(
    readonly column: Column,
    private readonly parameter: string = "the cell",
  ) {
    this.mark = column.table.source.decimal;
  }

  /** Takes the row's number, or NaN if it is missing. */
  add(row: Row): void {
    const text = cellOf(this.column, row);
    const { source } = this.column.table;
    if (isMissing(text, source.na)) this.values.push(NaN);
    else this.values.push(this.routineValue(text) ?? this.read({ line: row.line, text }, row));
  }

  /** The values since the last call. Their decimal mark is settled by what is known now. */
  take(): number[] {
    const { values, firstWaiting: first } = this;
    if (first) {
      if (!this.mark) [this.mark, this.markCell] = [this.likelyMark(first), first];
      if (!first.text.includes(this.mark)) this.tellThousands(first);
      if (this.mark === ",")
        for (const { index, withComma } of this.waiting) values[index] = withComma;
    }
    [this.values, this.waiting, this.firstWaiting] = [[], [], undefined];
    return values;
  }

  /** The value of a plain number that shows nothing new about the column's mark or unit. */
  private routineValue(text: string): number | undefined {
    if (!this.takesBare) return undefined;
    // Until the mark is known, the first whole number is evidence of it.
    return this.mark || this.hasWhole ? parsePlain(text, this.mark) : undefined;
  }

  private read(cell: Cell, { isRejoined }: Row): number {
    const { separator, header, source } = this.column.table;
    if (isRejoined && !header && !source.decimal) this.refuse(cell);
    // With no separator in sight, 100 200 may well be two columns.
    const readings = !separator && /\d \d/.test(cell.text) ? undefined : readingsOf(cell.text);
    if (!readings) this.refuse(cell);
    if (Number.isNaN(readings["."])) return NaN;
    this.checkUnit(cell, readings);
    if (readings.isBracketed) this.tell(cell, "is read as negative, like all numbers in brackets");
    const { ".": withPoint = NaN, ",": withComma = NaN } = readings;
    if (withPoint === 0 && !/\d/.test(cell.text)) this.tell(cell, "is read as 0, as in accounts");
    this.hasWhole ||= WHOLE.test(cell.text);
    if (Object.is(withPoint, withComma)) return withPoint;
    const sole = soleMarkOf(readings);
    if (sole && !this.mark) [this.mark, this.markCell] = [sole, cell];
    if (!this.mark) {
      this.waiting.push({ index: this.values.length, withComma });
      this.firstWaiting ??= cell;
      return withPoint;
    }
    if (!sole && !cell.text.includes(this.mark)) this.tellThousands(cell);
    const other =
      this.markCell && `, as ${quoted(this.markCell.text)} on line ${this.markCell.line} is`;
    return (
      readings[this.mark] ??
      this.fail(cell, `is not written with a decimal ${MARK_NAMES[this.mark]}${other ?? ""}`)
    );
  }

  /** Percentages mix with nothing else. One currency mixes with plain numbers. */
  private checkUnit(cell: Cell, { unit }: Readings): void {
    if (this.units.has(unit)) return;
    for (const [known, { text, line }] of this.units) {
      if ((known && unit) || known === "%" || unit === "%") {
        this.fail(cell, `is not in the unit of ${quoted(text)} on line ${line}`);
      }
    }
    this.units.set(unit, cell);
    this.takesBare = this.units.has("");
    if (unit === "%") this.tell(cell, "is read as a fraction, like all percentages: 100% is 1");
  }

  /** The mark of a column in which every number with a mark can be read two ways. */
  private likelyMark(cell: Cell): Mark {
    const { separator = ",", mark: elsewhere } = this.column.table;
    const usual =
      separator === ";" ? "," : separator === "," || separator === SPACE ? "." : undefined;
    if (elsewhere && (cell.text.includes(elsewhere) || elsewhere === (usual ?? elsewhere))) {
      return elsewhere;
    }
    const money = this.moneyMark(cell);
    if (money && !cell.text.includes(money) && money === (elsewhere ?? money)) return money;
    // Thousands points, as in 950 and 1.234, leave the smaller numbers bare.
    const suitsPoint = usual ? usual === "." : !this.hasWhole;
    if (!elsewhere && suitsPoint && cell.text.includes(".")) return ".";
    const { ".": withPoint, ",": withComma } = readingsOf(cell.text) as Readings;
    return this.fail(cell, `can be read two ways, as ${withPoint} or ${withComma}. ${STATE_MARK}`);
  }

  /** Money seldom has three decimals, and its sign's side shows the language: $1,234 and 1.234 €. */
  private moneyMark({ text }: Cell): Mark | undefined {
    const { unit } = readingsOf(text) as Readings;
    if (unit === "" || unit === "%") return undefined;
    const isAfter = text.indexOf(unit) > text.search(/\d/);
    const { separator } = this.column.table;
    if (separator === ";") return isAfter || unit !== "$" ? "," : ".";
    return isAfter && separator !== "," ? "," : ".";
  }

  private tellThousands(cell: Cell): void {
    if (this.column.table.source.decimal) return;
    const fix = `If that is wrong, give --decimal ${this.mark === "." ? "comma" : "point"}.`;
    this.tell(cell, `is read as having a thousands separator. ${fix}`);
  }

  private placeOf({ line }: Cell): string {
    const { table, index } = this.column;
    const isBare = table.source.path === STDIN && table.width === 1 && !table.header;
    return placeOf(table.source, line, isBare ? undefined : index);
  }

  private about(cell: Cell, message: string): string {
    const { name } = this.column;
    return `${this.placeOf(cell)}: ${quoted(cell.text)}${name && ` in ${quoted(name)}`} ${message}`;
  }

  /** Says each thing once. */
  private tell(cell: Cell, message: string): void {
    if (!this.told.has(message)) note(this.about(cell, message));
    this.told.add(message);
  }

  private fail(cell: Cell, message: string): never {
    throw new Failure(this.about(cell, message));
  }

  private refuse(cell: Cell): never {
    const subject = this.column.name ? quoted(this.column.name) : this.parameter;
    const text = quoted(cell.text);
    const hint = /^(na|#?n\/a|null|none|[-.?])$/i.test(cell.text)
      ? `. If that is a missing value, give --na ${text}.`
      : "";
    throw new Failure(`${this.placeOf(cell)}: ${subject} must be a number, not ${text}${hint}`);
  }
}
