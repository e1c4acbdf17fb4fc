/** Finds where a table starts, and whether its first row names the columns. */
import { quoted } from "@ogive/estimate-text";
import { folded, hasNumber, isNumber, isText, isWords } from "./cell.js";
import { filled, firstCell, isComment, type Row, type Top, typical } from "./rows.js";
import { failAt, note, placeOf, type Source, STDIN } from "./source.js";

/** Text that is more likely a mistyped number than a name. */
const MISTYPED = /^[^\p{L}]|\d[.,]\d|^.[.,]\d|^(n\/a|na|null|none)$/iu;

/** A comment, and no code such as #12. */
const isRemark = (row: Row): boolean => isComment(row) && !/^#(\d|$)/.test(row.cells[0]);
const below = (header: Row): Top => ({ start: header.line + 1, header });

/** The columns that have this name. NumPy writes its header as a comment. */
export function columnsNamed({ cells }: Row, name: string): number[] {
  const where = (holds: (cell: string) => boolean): number[] =>
    cells.flatMap((cell, i) => (cell && holds(cell) ? [i] : []));
  const exact = where((cell) => cell === name);
  if (exact.length > 0) return exact;
  return where((cell) => folded(cell.replace(/^#\s+/, "")) === folded(name.replace(/^# /, "")));
}

/** Whether a row of words is a better start than all the rows `above` it. */
function supersedes(row: Row, above: Row[]): boolean {
  const rivals = above.filter((each) => !isRemark(each));
  const widest = Math.max(0, ...rivals.map(filled));
  if (filled(row) !== widest) return filled(row) > widest;
  const hasBegun = rivals.some(
    (each, i) =>
      !isText(firstCell(each)) ||
      (isWords(each) && filled(each) === widest && hasNumber(rivals[i + 1])),
  );
  if (hasBegun || MISTYPED.test(firstCell(row))) return false;
  const last = above[above.length - 1];
  return row.line > last.line + 1 || (widest === 1 && firstCell(last).includes(" "));
}

/** The index of the first row that is no title, comment or detail of the export. */
function topOf(rows: Row[]): number {
  const width = typical(rows, filled);
  // The one name in `,x` heads an index and a column, as pandas writes them.
  const isTitle = (row: Row): boolean =>
    isWords(row) && filled(row) === 1 && width > 1 && !(width === 2 && row.cells[1]);
  const isAside = (row: Row): boolean => isTitle(row) || (isRemark(row) && filled(row) !== width);
  const first = rows.findIndex((row) => !isAside(row));
  const named = rows.findLastIndex(
    (row, i) =>
      i > 0 &&
      isWords(row) &&
      hasNumber(rows[i + 1]) &&
      !isAside(row) &&
      supersedes(row, rows.slice(0, i)),
  );
  return Math.max(first, named, 0);
}

/** The first of a row's numbers if they count up by 1, as years and codes do, and otherwise NaN. */
function countsFrom({ cells }: Row): number {
  const numbers = cells.filter(isNumber).map(Number);
  return numbers.length > 1 && numbers.every((x, i) => x === numbers[0] + i) ? numbers[0] : NaN;
}

const isYear = (cell: string): boolean => /^(19|20)\d\d$/.test(cell);

/** Whether a row has whole numbers above columns that are written with decimals throughout. */
function standsApart({ cells }: Row, rest: Row[]): boolean {
  const isApart = (cell: string, i: number): boolean =>
    /^\d+$/.test(cell) && rest.every((row) => /\d[.,]\d|^$/.test(row.cells[i] ?? ""));
  return rest.length > 1 && cells.every(isApart);
}

/** Whether a row's numbers are names: years, pandas' 0, 1, 2, or codes beside an empty corner. */
function hasNumericNames(top: Row, rest: Row[]): boolean {
  const [from, [corner]] = [countsFrom(top), top.cells];
  const hasYears = ({ cells }: Row): boolean => {
    const numbers = cells.filter(isNumber);
    return numbers.length > 1 && numbers.every(isYear);
  };
  if (hasYears(top)) return !rest.some(hasYears) && (from > 0 || isText(corner));
  const hasIndex = corner === "" && rest.every(({ cells }) => cells[0]);
  // pandas names its columns from 0, and leaves the name of its index empty.
  if (hasIndex && top.cells.slice(1).every((cell, i) => cell === String(i))) return true;
  if (rest.some((row) => countsFrom(row) === from)) return false;
  if (corner !== "") return from === 0 && (isText(corner) || standsApart(top, rest));
  return from >= 0 ? hasIndex : rest.every(({ cells }) => isText(cells[0]));
}

function isHeader(top: Row, rest: Row[]): boolean {
  if (isWords(top)) return top.cells.some((cell) => /\p{L}/u.test(cell)) || top.cells.length > 1;
  const holdsNumbers = (i: number): boolean =>
    rest.some(({ cells }) => isNumber(cells[i] ?? "")) &&
    rest.filter(({ cells }) => isText(cells[i] ?? "")).length < rest.length / 2;
  if (top.cells.some((cell, i) => isText(cell) && holdsNumbers(i))) return true;
  if (![top, ...rest].some(hasNumber)) return true;
  return rest.length > 0 && hasNumericNames(top, rest);
}

/** The row that has all the `names`, such as 2023 and 2024, where a column's number cannot be meant. */
function rowNaming(rows: Row[], top: number, names: string[]): Row | undefined {
  if (names.length === 0) return undefined;
  const hasAll = (row: Row): boolean => names.every((name) => columnsNamed(row, name).length > 0);
  const mayHead = (row: Row, i: number): boolean =>
    i <= top || (isWords(row) && hasNumber(rows[i + 1]));
  return [rows[top], ...rows.filter(mayHead)].find(hasAll);
}

function guess(source: Source, rows: Row[], selectors: string[]): Top {
  const index = topOf(rows);
  const top = rows[index];
  const isPosition = (word: string): boolean =>
    /^#\d+$/.test(word) || (/^\d+$/.test(word) && Number(word) <= top.cells.length);
  const names = selectors.filter((word) => !isPosition(word));
  const named = rowNaming(rows, index, names);
  const header = named ?? (isHeader(top, rows.slice(index + 1)) ? top : undefined);
  const first = header ?? top;
  const skipped = rows.filter(({ line }) => line < first.line);
  // A program that fails may print a message where its first value would be.
  const mayBeMessage = source.path === STDIN && (source.isLive || filled(top) === 1);
  const mayBeMistyped = filled(top) === 1 && MISTYPED.test(firstCell(top));
  const isPlain = header
    ? named || (isWords(top) && !mayBeMessage && !mayBeMistyped)
    : !top.cells.some(isText) &&
      (source.isLive || !standsApart(top, rows.slice(index + 1))) &&
      countsFrom(top) !== 0 &&
      !(top.cells.length > 2 && countsFrom(top) === 1);
  const mayLoseData = skipped.some(
    (row) =>
      !isRemark(row) && (!header || hasNumber(row) || (!named && filled(row) >= filled(first))),
  );
  if (!isPlain || mayLoseData) {
    const role = header ? "the header" : "the first row of data";
    note(
      `${placeOf(source, first.line)}, ${quoted(first.cells.join(" "))}, is read as ${role}. ` +
        "If that is wrong, give --header LINE, or --header 0 for none.",
    );
  }
  return header ? below(header) : { start: top.line };
}

/**
 * @param rows - the first rows that are not empty
 * @param selectors - the names and numbers of the columns that are wanted
 */
export function findTop(source: Source, rows: Row[], selectors: string[]): Top {
  const { header: line } = source;
  if (line === 0 || rows.length === 0) return { start: rows[0]?.line ?? 1 };
  if (line === undefined) return guess(source, rows, selectors);
  return below(
    rows.find((row) => row.line === line) ??
      failAt(source, line, "cannot be the header: it is empty, or too far down"),
  );
}
