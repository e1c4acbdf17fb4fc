/** Finds the column that a user means. */
import { quoted } from "@ogive/estimate-text";
import { Failure } from "@ogive/cli-failure";
import { isText, tidied } from "./cell.js";
import { columnsNamed } from "./header.js";
import type { Table } from "./open.js";
import type { Row } from "./rows.js";
import { splitsNumbers } from "./separator.js";
import { failAt, nameOf, note } from "./source.js";

export interface Column {
  table: Table;
  /** Counted from 0. */
  index: number;
  /** Empty if it has none. */
  name: string;
  /** Whether it is taken to be the table's only column. */
  isAlone?: boolean;
}

function columnAt(table: Table, index: number): Column {
  return { table, index, name: tidied(table.header?.cells[index] ?? "") };
}

export function everyColumn(table: Table): Column[] {
  return Array.from({ length: table.width }, (_, index) => columnAt(table, index));
}

/** The columns that have a name, or something in their first rows. */
export function usedColumns(table: Table): Column[] {
  return everyColumn(table).filter(
    ({ name, index }) => name || table.sample.some(({ cells }) => cells[index]),
  );
}

/** Whether most of a column's first cells are text. */
export function holdsLabels({ table: { sample }, index }: Column): boolean {
  return sample.filter(({ cells }) => isText(cells[index] ?? "")).length > sample.length / 2;
}

export function titleOf({ name, index }: Column): string {
  return name ? quoted(name) : `column ${index + 1}`;
}

export function cellOf({ table, index, isAlone }: Column, { line, cells }: Row): string {
  if (isAlone && cells.length > 1 && cells.some((cell, i) => cell && i !== index)) {
    failAt(table.source, line, "has more than one column. Choose one, as in FILE:1.");
  }
  return cells[index] ?? "";
}

function refuse(table: Table, fault: string): never {
  const used = usedColumns(table);
  const listed = used.slice(0, 30).map(({ index, name }) => `${index + 1} ${quoted(name)}`);
  const known = table.header
    ? `Its columns are ${listed.join(", ")}${used.length > listed.length ? ", …" : "."}`
    : `It has no header, and its last column is ${table.width}.`;
  throw new Failure(`${nameOf(table.source)} ${fault}. ${known}`);
}

function onlyColumn(table: Table): Column {
  const [only = columnAt(table, 0), other] = usedColumns(table);
  if (!other) return { ...only, isAlone: true };
  const { source, header, separator, sample } = table;
  if (!header && !table.format && separator === "," && splitsNumbers(sample)) {
    const { line, cells } = sample.find((row) => row.cells[1]) ?? sample[0];
    const fix = `Give --decimal comma, or choose a column, as in ${source.path}:1.`;
    failAt(source, line, `is ${quoted(cells.join())}, which may be one number or two. ${fix}`);
  }
  return refuse(table, `has several columns: choose one, as in ${source.path}:${only.index + 1}`);
}

/** A column by its name or its number, or with no `selector` the only one. */
export function columnOf(table: Table, selector: string | undefined): Column {
  if (selector === undefined) return onlyColumn(table);
  const position = /^#?\d+$/.test(selector) ? Number(selector.replace("#", "")) : 0;
  const isPosition = position >= 1 && position <= table.width;
  const named = table.header ? columnsNamed(table.header, selector) : [];
  if (named.length > 1) {
    refuse(
      table,
      `has ${named.length} columns named ${quoted(selector)}: choose one by its number`,
    );
  }
  if (named.length === 0 && !isPosition) refuse(table, `has no column ${quoted(selector)}`);
  const [index = position - 1] = named;
  if (isPosition && index !== position - 1) {
    note(
      `${quoted(selector)} is the name of column ${index + 1}. For column ${position}, write #${position}.`,
    );
  }
  return columnAt(table, index);
}
