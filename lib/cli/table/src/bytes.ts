/** Reads a file's bytes, unpacks them, and tells a workbook from text. */
import { createReadStream } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Failure } from "@ogive/cli-failure";
import { nameOf, type Source, STDIN } from "./source.js";

/** The most bytes that are held at once: of a gzip file or a workbook unpacked, or of a JSON value. */
export const MAX_HELD: number = 256 * 2 ** 20;

const GZIP = "\x1f\x8b";
const ZIP = "PK\x03\x04";

/** Files that people take for tables, by their first bytes. */
const UNREAD = [
  ["\xd0\xcf\x11\xe0", "an .xls workbook, or one with a password"],
  ["\xfd7zXZ", "compressed with xz"],
  ["\x28\xb5\x2f\xfd", "compressed with Zstandard"],
  ["%PDF-", "a PDF"],
  ["PAR1\x15", "a Parquet file"],
  ["SQLite format", "an SQLite database"],
];

export function refuseAs(source: Source, format: string): never {
  throw new Failure(`${nameOf(source)} is ${format}, not a table as text. Save it as CSV.`);
}

export function refuseSize(source: Source, advice: string): never {
  const limit = `${MAX_HELD / 2 ** 20} MB`;
  throw new Failure(`${nameOf(source)} holds more than the limit of ${limit}. ${advice}`);
}

export async function* bytesOf(source: Source): AsyncGenerator<Buffer> {
  try {
    yield* source.path === STDIN ? process.stdin : createReadStream(source.path);
  } catch (error) {
    throw new Failure(`cannot read ${nameOf(source)}: ${(error as Error).message}`);
  }
}

export async function* prepend<T>(first: T[], rest: AsyncIterable<T> | T[]): AsyncGenerator<T> {
  yield* first;
  yield* rest;
}

/** The first items of a stream, up to the one that `isEnough`. The others stay to come. */
export async function firstOf<T>(
  items: AsyncIterator<T>,
  isEnough: (item: T) => boolean,
): Promise<T[]> {
  const first: T[] = [];
  for (let next = await items.next(); !next.done; next = await items.next()) {
    first.push(next.value);
    if (isEnough(next.value)) break;
  }
  return first;
}

async function gather(source: Source, chunks: AsyncGenerator<Buffer>): Promise<Buffer> {
  let size = 0;
  const all = await firstOf(chunks, ({ length }) => (size += length) > MAX_HELD);
  return size > MAX_HELD ? refuseSize(source, "Give it as plain CSV.") : Buffer.concat(all);
}

/** It is unpacked before any of it is parsed, so that one past the limit is refused quickly. */
function* gunzipped(source: Source, packed: Buffer): Generator<Buffer> {
  let bytes: Buffer;
  try {
    bytes = gunzipSync(packed, { maxOutputLength: MAX_HELD, chunkSize: 2 ** 20 });
  } catch (error) {
    if (error instanceof RangeError) refuseSize(source, "Pipe it through gunzip.");
    throw new Failure(`${nameOf(source)} is a damaged gzip file: ${(error as Error).message}`);
  }
  for (let at = 0; at < bytes.length; at += 2 ** 16) yield bytes.subarray(at, at + 2 ** 16);
}

/** A zip archive, whole, or else the chunks of what may be text. */
export async function unpack(
  source: Source,
  chunks: AsyncGenerator<Buffer>,
  mayBeGzip: boolean = true,
): Promise<Buffer | AsyncGenerator<Buffer>> {
  let start = "";
  const first = await firstOf(chunks, (chunk) => {
    start += chunk.toString("latin1", 0, 16);
    return start.length >= 16 || start.includes("\n");
  });
  const all = prepend(first, chunks);
  if (start.startsWith(ZIP)) return gather(source, all);
  if (start.startsWith(GZIP)) {
    if (!mayBeGzip) refuseAs(source, "compressed twice");
    return unpack(source, prepend([...gunzipped(source, await gather(source, all))], []), false);
  }
  const unread = UNREAD.find(([magic]) => start.startsWith(magic));
  return unread ? refuseAs(source, unread[1]) : all;
}
