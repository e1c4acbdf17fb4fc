/** Reads text as it arrives, however it was saved. */
import { Failure } from "./failure.js";

/** Input with no line breaks must not fill the memory. */
const MAX_LINE = 1_000_000;

export interface Line {
  /** Counted from 1. */
  number: number;
  /** Without the white space around it. */
  text: string;
}

/** UTF-16 if the bytes start with its byte-order mark, as PowerShell's do, and otherwise UTF-8. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    yield decoder.decode(chunk, { stream: true });
  }
  yield `${decoder?.decode() ?? ""}\n`;
}

/** The lines that are not blank, in batches as they arrive. A line ends with LF, CRLF or CR. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Line[]> {
  let count = 0;
  let unfinished = "";
  for await (const piece of decode(chunks)) {
    // A CR at the very end may be half of a CRLF, so it waits for the next piece.
    const texts = (unfinished + piece).split(/\r\n|\n|\r(?!$)/);
    unfinished = texts.pop() ?? "";
    const lines = texts.map((text) => ({ number: ++count, text: text.trim() }));
    yield lines.filter(({ text }) => text !== "");
    if (unfinished.length > MAX_LINE) {
      throw new Failure(`line ${count + 1} is longer than ${MAX_LINE} characters`);
    }
  }
}
