import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { checkSize, decodeModel, wideEncodingOf } from "@ogive/estimate-text/decode";
import { codeOf, messageOf } from "./output.js";

/** Whether a descriptor is a terminal. Node's `tty` is slow to load, so most are ruled out first. */
export async function isTerminal(descriptor: number): Promise<boolean> {
  return fstatSync(descriptor).isCharacterDevice() && (await import("node:tty")).isatty(descriptor);
}

/** The next bytes, or none at the end. */
function readChunk(descriptor: number): Buffer {
  const buffer = Buffer.allocUnsafe(2 ** 16);
  return buffer.subarray(0, readSync(descriptor, buffer));
}

/** The decoded text of a model file. It stops reading at the size limit. */
export function readModel(file: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const chunks: Buffer[] = [];
    for (let size = 0; chunks.at(-1)?.length !== 0; checkSize(size)) {
      chunks.push(readChunk(descriptor));
      size += chunks[chunks.length - 1].length;
    }
    return decodeModel(Buffer.concat(chunks));
  } catch (cause) {
    throw new Error(`cannot read ${file}: ${messageOf(cause)}`, { cause });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** A read this long comes from a bulk writer, not from one that waits for each answer. */
const BULK = 4096;

/** A writer that is silent for this many milliseconds may be waiting for answers. */
const PAUSE = 50;

/** The bytes on standard input, with an empty chunk wherever the writer pauses. */
async function* pipedChunks(): AsyncGenerator<Uint8Array> {
  const pause = new Uint8Array(0);
  // A short model is read without Node's streams, which take longer to load than it does to run.
  try {
    for (;;) {
      const chunk = readChunk(0);
      if (chunk.length === 0) return;
      yield chunk;
      if (chunk.length >= BULK) break;
      yield pause;
    }
  } catch (error) {
    if (codeOf(error) === "EOF") return;
    if (codeOf(error) !== "EAGAIN") throw error;
  }
  const { setTimeout } = await import("node:timers/promises");
  const chunks = process.stdin[Symbol.asyncIterator]();
  try {
    for (;;) {
      const next = chunks.next();
      if (!(await Promise.race([next, setTimeout(PAUSE, undefined, { ref: false })]))) yield pause;
      const { done, value } = await next;
      if (done) return;
      yield value;
    }
  } finally {
    process.stdin.destroy();
  }
}

/**
 * The decoded text on standard input, in runs of whole lines. A run is given whenever the writer
 * pauses, so that a program can hold a conversation, while too large a model is refused at once.
 */
export async function* pipedText(): AsyncGenerator<string> {
  let held: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of pipedChunks()) {
    checkSize((size += chunk.length));
    held.push(chunk);
    if (chunk.length > 0) continue;
    const bytes = Buffer.concat(held);
    // In UTF-16 a byte says nothing of where a line ends.
    const end = wideEncodingOf(bytes) ? 0 : bytes.lastIndexOf("\n") + 1;
    held = [bytes.subarray(end)];
    if (end > 0) yield decodeModel(bytes.subarray(0, end));
  }
  yield decodeModel(Buffer.concat(held));
}
