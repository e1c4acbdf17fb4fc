/** Turns bytes into whole lines of text as they arrive, however they were saved. */
import { decodeNarrow, wideEncodingOf } from "@ogive/estimate-text/decode";
import { refuseAs } from "./bytes.js";
import { failAt, type Source } from "./source.js";

/** Input with no line breaks must not fill the memory. */
export const MAX_LINE = 1_000_000;

/** Text may have a stray NUL, but not many control characters with it. */
function isBinary(text: string): boolean {
  const controls = text.match(/(?!\s)[\p{Cc}\ufffd]/gu)?.length ?? 0;
  return text.includes("\0") && controls > 4 && controls > text.length / 50;
}

/** Where the last whole character ends, in UTF-8 and in Windows-1252 alike. */
function wholeLength(bytes: Buffer): number {
  const lead = bytes.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
  return lead >= 0 && bytes[lead] >= 0xc0 && bytes.length - lead <= 4 ? lead : bytes.length;
}

export async function* decode(
  source: Source,
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<string> {
  let held = Buffer.alloc(0);
  let wide: TextDecoder | undefined;
  let isFirst = true;
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([held, chunk]);
    held = bytes;
    if (isFirst) {
      if (bytes.length < 2) continue;
      const encoding = wideEncodingOf(bytes);
      wide = encoding && new TextDecoder(encoding);
    }
    const end = wide ? bytes.length : wholeLength(bytes);
    const text = wide?.decode(bytes, { stream: true }) ?? decodeNarrow(bytes.subarray(0, end));
    if (isFirst && isBinary(text)) refuseAs(source, "a binary file");
    [held, isFirst] = [bytes.subarray(end), false];
    yield text;
  }
  yield wide?.decode() ?? decodeNarrow(held);
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The text in pieces that end with a line feed, which also stands for CRLF and CR. */
export async function* linesOf(
  source: Source,
  pieces: AsyncIterable<string>,
  longest: number,
): AsyncGenerator<string> {
  let [unfinished, count, endsWithCr] = ["", 0, false];
  for await (const piece of pieces) {
    // A CRLF may be split between two pieces.
    const fresh: string = endsWithCr ? piece.replace(/^\n/, "") : piece;
    if (piece) endsWithCr = piece.endsWith("\r");
    const text = fresh.includes("\r") ? fresh.replace(/\r\r\n|\r\n?/g, "\n") : fresh;
    const end = text.lastIndexOf("\n") + 1;
    count += countLines(text);
    if (end > 0) yield unfinished + text.slice(0, end);
    unfinished = (end > 0 ? "" : unfinished) + text.slice(end);
    if (unfinished.length > longest) {
      failAt(source, count + 1, `is longer than ${longest} characters`);
    }
  }
  if (unfinished) yield `${unfinished}\n`;
}
