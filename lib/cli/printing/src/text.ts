/** Fitting text to a terminal, where some characters take two columns and some take none. */
import { printable } from "@ogive/estimate-text";
import { eastAsianWidth } from "get-east-asian-width";
import { extent } from "@ogive/estimate-views/numbers";

/** A bar of each height, in eighths of a line. */
export const BLOCKS: string = " ▁▂▃▄▅▆▇█";

const columnsOf = (char: string): number =>
  /[\p{M}\p{Cf}]/u.test(char) ? 0 : eastAsianWidth(char.codePointAt(0) as number);

export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const char of text) width += columnsOf(char);
  return width;
}

export const widest = (texts: readonly string[]): number =>
  Math.max(0, extent(texts.map(widthOf))[1]);

export function padded(text: string, width: number, isRight: boolean = false): string {
  const gap = " ".repeat(Math.max(0, width - widthOf(text)));
  return isRight ? gap + text : text + gap;
}

/** A word, in pieces if it is wider than a line. */
function piecesOf(word: string, width: number): string[] {
  if (widthOf(word) <= width) return [word];
  const pieces = [""];
  let used = 0;
  for (const char of word) {
    if ((used += columnsOf(char)) > width) {
      pieces.push("");
      used = columnsOf(char);
    }
    pieces[pieces.length - 1] += char;
  }
  return pieces;
}

/**
 * Lines of at most `width` columns, broken at spaces, with control characters as escapes.
 *
 * @param hanging - what begins each line that goes on from another
 */
export function wrapped(text: string, width: number, hanging: string = ""): string[] {
  return printable(text)
    .split("\n")
    .flatMap((paragraph) => {
      if (widthOf(paragraph) <= width) return paragraph;
      const lines = [""];
      let used = 0;
      for (const [, gap, word] of paragraph.trimEnd().matchAll(/( *)([^ ]+)/g)) {
        piecesOf(word, width - hanging.length).forEach((piece, i) => {
          const fits = i === 0 && used + gap.length + widthOf(piece) <= width;
          if (fits) lines[lines.length - 1] += gap + piece;
          else lines.push(hanging + piece);
          used = widthOf(piece) + (fits ? used + gap.length : hanging.length);
        });
      }
      return lines[0] === "" ? lines.slice(1) : lines;
    });
}
