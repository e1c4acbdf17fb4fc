/** Turns bytes into whole lines of text as they arrive, however they were saved. */
import { createReadStream } from "node:fs";
import { decodeNarrow, wideEncodingOf } from "@ogive/estimate-text/decode";
import { Failure } from "@ogive/cli-failure";
import { failAt, nameOf, type Source, STDIN } from "./source.js";

/** Input with no line breaks must not fill the memory. */
export const MAX_LINE = 1_000_000;

/** Files that people take for tables, by their first bytes. */
const FORMATS = [
  ["PK\x03\x04", "a workbook (.xlsx, .ods) or a zip archive"],
  ["\xd0\xcf\x11\xe0", "an .xls workbook"],
  ["\x1f\x8b", "compressed with gzip"],
  ["%PDF-", "a PDF"],
  ["PAR1\x15", "a Parquet file"],
  ["SQLite format", "an SQLite database"],
];

function refuseAs(source: Source, format: string): never {
  throw new Failure(`${nameOf(source)} is ${format}, not a table as text. Save it as CSV.`);
}

export async function* bytesOf(source: Source): AsyncGenerator<Buffer> {
  try {
    yield* source.path === STDIN ? process.stdin : createReadStream(source.path);
  } catch (error) {
    throw new Failure(`cannot read ${nameOf(source)}: ${(error as Error).message}`);
  }
}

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

async function* decode(source: Source, chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let held = Buffer.alloc(0);
  let wide: TextDecoder | undefined;
  let isFirst = true;
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([held, chunk]);
    held = bytes;
    if (isFirst) {
      if (bytes.length < 2) continue;
      const format = FORMATS.find(([start]) => bytes.toString("latin1", 0, 16).startsWith(start));
      if (format) refuseAs(source, format[1]);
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
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<string> {
  let [unfinished, count, endsWithCr] = ["", 0, false];
  for await (const piece of decode(source, chunks)) {
    // A CRLF may be split between two pieces.
    const fresh: string = endsWithCr ? piece.replace(/^\n/, "") : piece;
    if (piece) endsWithCr = piece.endsWith("\r");
    const text = unfinished + fresh.replace(/\r\r\n|\r\n?/g, "\n").replaceAll("\ufeff", "");
    const end = text.lastIndexOf("\n") + 1;
    unfinished = text.slice(end);
    count += countLines(text);
    if (end > 0) yield text.slice(0, end);
    if (unfinished.length > MAX_LINE) {
      failAt(source, count + 1, `is longer than ${MAX_LINE} characters`);
    }
  }
  if (unfinished) yield `${unfinished}\n`;
}
