/** Reads a sheet of an .xlsx workbook. It is loaded only when a file is one. */
import { unzipSync } from "fflate";
import { readXlsx, streamXlsxRows } from "hucre/xlsx";
import { quoted } from "@ogive/estimate-text";
import { Failure } from "@ogive/cli-failure";
import { MAX_HELD, refuseAs, refuseSize } from "./bytes.js";
import { cellFrom, folded, isNumber } from "./cell.js";
import { columnsNamed, findTop } from "./header.js";
import { type Grid, type Row, SAMPLE, sampleOf } from "./rows.js";
import { nameOf, note, type Source } from "./source.js";

/** The most that deflate can shrink anything. */
const MAX_RATIO = 1032;

interface Sheet {
  name: string;
  isHidden: boolean;
}

function refuseDamage(source: Source, error: unknown): never {
  if (error instanceof Failure) throw error;
  throw new Failure(`${nameOf(source)} is a damaged workbook: ${(error as Error).message}`);
}

/** Goes by the sizes that the archive states, to which the reader then holds each part. */
function checkParts(source: Source, archive: Buffer): void {
  let [total, isWorkbook] = [0, false];
  unzipSync(archive, {
    filter({ name, size, originalSize }) {
      total += originalSize || size * MAX_RATIO;
      isWorkbook ||= /workbook\d*\.xml$/i.test(name);
      return false;
    },
  });
  if (!isWorkbook) refuseAs(source, "a zip archive or a workbook other than .xlsx");
  if (total > MAX_HELD) refuseSize(source, "Save the sheet as CSV.");
}

async function sheetsOf(archive: Buffer): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  await readXlsx(archive, {
    sheets({ name, hidden, veryHidden }) {
      sheets.push({ name, isHidden: Boolean(hidden || veryHidden) });
      return false;
    },
  });
  return sheets;
}

/** The rows that hold something, in batches. */
async function* rowsOf(source: Source, archive: Buffer, sheet: string): AsyncGenerator<Row[]> {
  let rows: Row[] = [];
  try {
    for await (const { index, values } of streamXlsxRows(archive, { sheet })) {
      const end = values.findLastIndex((value) => value !== null) + 1;
      if (end > 0) rows.push({ line: index + 1, cells: values.slice(0, end).map(cellFrom) });
      if (rows.length < SAMPLE) continue;
      yield rows;
      rows = [];
    }
  } catch (error) {
    // A sheet that is a chart has no worksheet, and so no rows.
    if (!String(error).includes("missing worksheet")) refuseDamage(source, error);
  }
  yield rows;
}

const listed = (sheets: Sheet[]): string => sheets.map(({ name }) => quoted(name)).join(", ");

/** The sheet that `--sheet` names or numbers, or else the visible ones. */
function candidatesOf(source: Source, sheets: Sheet[]): Sheet[] {
  const { sheet: wanted } = source;
  if (wanted === undefined) return sheets.filter(({ isHidden }) => !isHidden);
  const sheet = sheets.find(({ name }) => folded(name) === folded(wanted)) ?? sheets[+wanted - 1];
  if (sheet) return [sheet];
  throw new Failure(`${nameOf(source)} has no sheet ${quoted(wanted)}. It has ${listed(sheets)}.`);
}

/** How much of what is wanted a sheet's first rows have, out of 3: the names, and then numbers. */
function meritOf(rows: Row[], selectors: string[]): number {
  const isFound = (selector: string): boolean =>
    /^#?\d{1,3}$/.test(selector) || rows.some((row) => columnsNamed(row, selector).length > 0);
  const hasNumbers = rows.filter(({ cells }) => cells.some(isNumber)).length >= rows.length / 2;
  return rows.length === 0 ? -1 : 2 * Number(selectors.every(isFound)) + Number(hasNumbers);
}

async function gridOf(source: Source, selectors: string[], archive: Buffer): Promise<Grid> {
  checkParts(source, archive);
  const sheets = candidatesOf(source, await sheetsOf(archive));
  let best: { name: string; merit: number; first: Row[]; rest: Grid["rest"] } | undefined;
  for (const { name } of sheets) {
    const rest = rowsOf(source, archive, name);
    const first: Row[] = (await rest.next()).value;
    const merit = meritOf(first, selectors);
    if (best && merit <= best.merit) await rest.return(undefined);
    else {
      await best?.rest.return(undefined);
      best = { name, merit, first, rest };
    }
    if (merit === 3) break;
  }
  if (!best) throw new Failure(`${nameOf(source)} has no visible sheet. Give --sheet NAME.`);
  const { name, first, rest } = best;
  if (sheets.length > 1) {
    const lead = `${nameOf(source)} has the sheets ${listed(sheets)}`;
    note(`${lead}, and ${quoted(name)} is read. For another, give --sheet NAME.`);
  }
  const width = Math.max(0, ...first.map(({ cells }) => cells.length));
  for (const { cells } of first) while (cells.length < width) cells.push("");
  const top = findTop(source, sampleOf(first), selectors);
  return { source, format: "workbook", separator: ",", ...top, first, rest };
}

/** @param selectors - the names and numbers of the columns that are wanted */
export function readWorkbook(source: Source, selectors: string[], archive: Buffer): Promise<Grid> {
  return gridOf({ ...source, unit: "row" }, selectors, archive).catch((error) =>
    refuseDamage(source, error),
  );
}
