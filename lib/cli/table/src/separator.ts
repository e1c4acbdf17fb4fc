/** Works out what separates a table's cells. */
import { isNumber, isWords } from "./cell.js";
import { filled, parse, type Row, typical } from "./rows.js";
import type { Settings } from "./source.js";

/** The comma is last, since it is the one that is also found inside cells. */
export const SEPARATORS: Record<string, string> = {
  tab: "\t",
  semicolon: ";",
  bar: "|",
  comma: ",",
};

/** How many rows show a table's layout. */
export const SAMPLE = 200;

export function sampleOf(rows: Row[]): Row[] {
  return rows.filter((row) => filled(row) > 0).slice(0, SAMPLE);
}

/** Whether most lines that a comma splits are single numbers, such as 0,5. */
export function splitsNumbers(rows: Row[]): boolean {
  const split = rows.filter((row) => filled(row) > 1 && !isWords(row));
  return split.filter(({ cells }) => isNumber(cells.join())).length > split.length / 2;
}

/** How well a separator fits, most important figure first. There are none if it splits too little. */
function fitOf(rows: Row[], separator: string, { decimal }: Settings): number[] {
  const [top] = rows;
  const usual = typical(rows, ({ cells }) => cells.length);
  const width = usual === 1 && top && isWords(top) && filled(top) > 1 ? top.cells.length : usual;
  // A tab beside a lone number is only white space.
  if (width < 2 || (separator === "\t" && rows.every((row) => filled(row) < 2))) return [];
  const hasHeader = rows.some((row) => isWords(row) && row.cells.length >= width);
  if (!hasHeader && top.cells.length === 1 && isNumber(top.cells[0])) return [];
  const mayBeOneColumn = separator === "," && !hasHeader && (isWords(top) || decimal === ",");
  if (mayBeOneColumn && splitsNumbers(rows)) return [];
  const hasNumbers = rows.some(({ cells }) => cells.some(isNumber));
  const regular = rows.filter(({ cells }) => cells.length === width).length;
  return [Number(hasHeader), Number(hasNumbers), regular];
}

/** The separator that fits the first lines best, or undefined for a single column. */
export function separatorOf(head: string, settings: Settings): string | undefined {
  const fits = Object.values(SEPARATORS)
    .filter((separator) => head.includes(separator))
    .map((separator) => {
      const rows = sampleOf(parse(head, separator, 1).rows).filter((row) => !row.isMalformed);
      return { separator, fit: fitOf(rows, separator, settings) };
    })
    .filter(({ fit }) => fit.length > 0);
  fits.sort((a, b) => b.fit.map((figure, i) => figure - a.fit[i]).find(Boolean) ?? 0);
  return fits[0]?.separator;
}
