/** Works out what separates a table's cells. */
import { folded, hasNumber, isNumber, isWords } from "./cell.js";
import { filled, type Row, SAMPLE, sampleOf, typical, uncommented } from "./rows.js";
import type { Source } from "./source.js";
import { parse, SPACE } from "./split.js";

/** The comma and the space are last, since they are also found inside cells. */
export const SEPARATORS: Record<string, string> = {
  tab: "\t",
  semicolon: ";",
  bar: "|",
  comma: ",",
  space: SPACE,
};

/** Whether most lines that a comma splits are single numbers, such as 0,5. */
export function splitsNumbers(rows: Row[]): boolean {
  const split = rows.filter((row) => filled(row) > 1 && !isWords(row));
  return split.filter(({ cells }) => isNumber(cells.join())).length > split.length / 2;
}

/** Whether cells that spaces part could be one number, as in 1 234 and 5 €. */
export const mayBeOneNumber = ({ cells }: Row): boolean => isNumber(cells.join(" "));

/** Text is full of spaces, so they separate only rows that have numbers, and most of them one width. */
function isSpaced(rows: Row[], width: number): boolean {
  const data = uncommented(rows.slice(Math.max(rows.findIndex(hasNumber), 0)));
  const isRegular = (row: Row): boolean =>
    row.cells.length === width &&
    !row.cells.some((cell) => /[,;|](?! )/.test(cell) && !isNumber(cell)) &&
    (!mayBeOneNumber(row) || row.cells.every(isNumber));
  return data.some(hasNumber) && data.filter(isRegular).length > data.length / 2;
}

/** How well a separator fits, most important figure first. There are none if it splits too little. */
function fitOf(rows: Row[], separator: string, { decimal }: Source): number[] {
  const [top] = rows;
  const usual = typical(rows, ({ cells }) => cells.length);
  const width = usual === 1 && top && isWords(top) && filled(top) > 1 ? top.cells.length : usual;
  // A tab beside a lone number is only white space.
  if (width < 2 || (separator === "\t" && rows.every((row) => filled(row) < 2))) return [];
  if (separator === SPACE && (usual < 2 || !isSpaced(rows, width))) return [];
  const hasHeader = rows.some((row) => isWords(row) && row.cells.length >= width);
  if (!hasHeader && top.cells.length === 1 && isNumber(top.cells[0])) return [];
  const mayBeOneColumn = separator === "," && !hasHeader && (isWords(top) || decimal === ",");
  if (mayBeOneColumn && splitsNumbers(rows)) return [];
  const regular = rows.filter(({ cells }) => cells.length === width).length;
  // Between equals, spaces win only where they part nothing but numbers, as in 1,5 2,5.
  const numeric = separator === SPACE && rows.every(({ cells }) => cells.every(isNumber));
  return [Number(hasHeader), Number(rows.some(hasNumber)), regular, Number(numeric)];
}

/** The separator that fits the first lines best, or undefined for a single column. */
export function separatorOf(head: string, source: Source, selectors: string[]): string | undefined {
  const lines = head.split("\n", SAMPLE);
  const isOneName = selectors.some((name) => lines.some((line) => folded(line) === folded(name)));
  const fits = Object.values(SEPARATORS)
    .filter((separator) => head.includes(separator))
    .filter((separator) => separator !== SPACE || !(isOneName || source.isLabels))
    .map((separator) => {
      const rows = sampleOf(parse(head, separator, 1).rows).filter((row) => !row.isMalformed);
      return { separator, fit: fitOf(rows, separator, source) };
    })
    .filter(({ fit }) => fit.length > 0);
  fits.sort((a, b) => b.fit.map((figure, i) => figure - a.fit[i]).find(Boolean) ?? 0);
  return fits[0]?.separator;
}
