/** Where a table comes from, how to read it, and how messages name it. */
import { printable } from "@ogive/estimate-text";
import { Failure } from "@ogive/cli-failure";

/** The path that stands for standard input. */
export const STDIN = "-";

export type Mark = "." | ",";

/** What the user has stated, in place of what the reader would work out. */
export interface Settings {
  separator?: string;
  decimal?: Mark;
  /** The header's line, or 0 for none. */
  header?: number;
  /** Another spelling of a missing value. */
  na?: string;
  keepTotals?: boolean;
  /** Whether rows are answered as they arrive, so that nothing may wait for later ones. */
  isLive?: boolean;
}

export interface Source extends Settings {
  path: string;
}

export function nameOf({ path }: Source): string {
  return path === STDIN ? "standard input" : path;
}

/** A place for a message, such as `trial.csv, line 3, column 2`. */
export function placeOf({ path }: Source, line: number, column?: number): string {
  const file = path === STDIN ? "" : `${path}, `;
  return `${file}line ${line}${column === undefined ? "" : `, column ${column + 1}`}`;
}

export function failAt(source: Source, line: number, message: string): never {
  throw new Failure(`${placeOf(source, line)} ${message}`);
}

/** Tells the user of a choice that the reader made. */
export function note(message: string): void {
  console.error(printable(`ogive: ${message}`));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
