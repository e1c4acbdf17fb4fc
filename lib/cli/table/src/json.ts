/** Reads JSON and JSON Lines. */
import { quoted } from "@ogive/estimate-text";
import { Failure } from "@ogive/cli-failure";
import { firstOf, MAX_HELD, prepend, refuseSize } from "./bytes.js";
import { cellFrom } from "./cell.js";
import { findTop } from "./header.js";
import { fieldsOf, isRecord, isScalar, itemsOf } from "./records.js";
import { type Grid, type Row, SAMPLE, sampleOf } from "./rows.js";
import { failAt, nameOf, note, placeOf, type Source } from "./source.js";
import { FENCE } from "./split.js";

/** A value that stands for a row, and its line or its place in a list. */
interface Item {
  line: number;
  value: unknown;
}

/** A string, or else a word that Python writes for a number that JSON lacks. */
const NON_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|(NaN|-?Infinity)/g;

/** The value, or the parser's error. */
function parseJson(text: string): unknown {
  const hasWords = text.includes("NaN") || text.includes("Infinity");
  try {
    return JSON.parse(
      hasWords ? text.replace(NON_FINITE, (all, word) => (word ? `"${word}"` : all)) : text,
    );
  } catch (error) {
    return error;
  }
}

/** One value, perhaps in a fence, or a list of several that follow each other as jq prints them. */
function parseWhole(fenced: string): unknown {
  const text = /^```\w*\n([^]*)\n```$/.exec(fenced)?.[1] ?? fenced;
  const value = parseJson(text);
  if (!(value instanceof Error)) return value;
  const list = parseJson(`[${text.replaceAll("\n}\n{", "\n},\n{")}]`);
  return list instanceof Error ? value : list;
}

const OPENING = /^(\{\s*("|$)|\[\s*([[\]{"]|$))/;
const NUMBERS = /^\[\s*(null|NaN|-?\d)[-+.,\w \t]*\]?\s*(\n|$)/;

/** Whether text that starts like this is JSON. A name such as `[mm]` or a bin such as `[0,5)` is not. */
export function isJson({ path, separator }: Source, start: string): boolean {
  const text = start.trimStart();
  if (separator) return false;
  if (/\.(json|jsonl|ndjson)(\.gz)?$/i.test(path) || text.startsWith("```json")) return true;
  return OPENING.test(text) || NUMBERS.test(text);
}

const isBlank = (line: string): boolean => line.trim() === "" || FENCE.test(line);

async function* itemsByLine(source: Source, pieces: AsyncIterable<string>): AsyncGenerator<Item[]> {
  let line = 0;
  for await (const piece of pieces) {
    const items: Item[] = [];
    try {
      for (const text of piece.slice(0, -1).split("\n")) {
        line++;
        if (isBlank(text)) continue;
        const value = parseJson(text);
        if (value instanceof Error) failAt(source, line, `is not JSON: ${value.message}`);
        items.push({ line, value });
      }
    } finally {
      yield items;
    }
  }
}

/** Lists and plain values as rows. The first may hold names, as in a sheet. */
function listRow(source: Source, { line, value }: Item): Row {
  if (isRecord(value)) failAt(source, line, "is an object, but the first is not");
  return { line, cells: Array.isArray(value) ? value.map(cellFrom) : [cellFrom(value)] };
}

/** Objects as rows, with a column for each key that the `first` of them have. */
function recordRows(source: Source, first: Item[]): [header: Row, rowOf: (item: Item) => Row] {
  const columns = new Map<string, number>();
  for (const { value } of first) {
    for (const [key] of isRecord(value) ? fieldsOf(value) : []) {
      if (!columns.has(key)) columns.set(key, columns.size);
    }
  }
  let hasTold = false;
  const rowOf = ({ line, value }: Item): Row => {
    const record = value ?? {};
    if (!isRecord(record)) failAt(source, line, "is not an object, as the first is");
    const cells: string[] = [];
    for (const [key, field] of fieldsOf(record)) {
      const index = columns.get(key);
      if (index === undefined && field !== null && !hasTold) {
        note(`${placeOf(source, line)} has a key that the first lines lack, ${quoted(key)}`);
        hasTold = true;
      }
      if (index === undefined) continue;
      while (cells.length < index) cells.push("");
      cells[index] = cellFrom(field);
    }
    return { line, cells };
  };
  return [{ line: 0, cells: [...columns.keys()] }, rowOf];
}

function gridOf(
  source: Source,
  selectors: string[],
  items: Item[],
  later: AsyncIterable<Item[]> | Item[][],
): Grid {
  const [header, rowOf] = isRecord(items.find(({ value }) => value !== null)?.value)
    ? recordRows(source, items)
    : [undefined, (item: Item): Row => listRow(source, item)];
  async function* rest(): AsyncGenerator<Row[]> {
    for await (const batch of later) yield batch.map(rowOf);
  }
  const first = items.map(rowOf);
  const isPlain = header || items.every(({ value }) => isScalar(value));
  const top = isPlain ? { start: 1, header } : findTop(source, sampleOf(first), selectors);
  return { source, format: "json", separator: ",", ...top, first, rest: rest() };
}

/** Whether the lines each hold a value. A first one that is a plain record need not wait for a second. */
function isByLine([first, second]: string[]): boolean {
  const value = parseJson(first ?? "");
  if (value instanceof Error) return false;
  return second !== undefined || (isRecord(value) && Object.values(value).every(isScalar));
}

/** @param selectors - the names and numbers of the columns that are wanted */
export async function readJson(
  source: Source,
  selectors: string[],
  pieces: AsyncGenerator<string>,
): Promise<Grid> {
  let [lines, size]: [string[], number] = [[], 0];
  const gather = (piece: string): void => {
    size += piece.length;
    if (size > MAX_HELD) refuseSize(source, "Give it as JSON Lines.");
  };
  const head = await firstOf(pieces, (piece) => {
    gather(piece);
    lines = lines.concat(piece.split("\n").filter((line) => !isBlank(line)));
    return lines.length >= SAMPLE || Boolean(source.isLive && isByLine(lines));
  });
  if (lines.length === 0) return gridOf(source, selectors, [], []);
  if ((lines.length > 1 || source.isLive) && isByLine(lines)) {
    const batches = itemsByLine(source, prepend([head.join("")], pieces));
    return gridOf(source, selectors, (await batches.next()).value, batches);
  }
  for await (const piece of pieces) {
    gather(piece);
    head.push(piece);
  }
  const value = parseWhole(head.join("").trim());
  if (value instanceof Error) throw new Failure(`${nameOf(source)} is not JSON: ${value.message}`);
  const items = itemsOf(source, value, selectors).map((item, i) => ({ line: i + 1, value: item }));
  return gridOf({ ...source, unit: "record" }, selectors, items, []);
}
