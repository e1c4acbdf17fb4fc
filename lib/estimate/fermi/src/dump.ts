import {
  closeSync,
  fstatSync,
  openSync,
  readSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { samples, type Value } from "@ogive/estimate-engine";
import { messageOf } from "@ogive/estimate-terminal";
import type { Flags } from "./flags.js";

const BATCH = 2 ** 16;

/** Whether a file begins as a dump does: with nothing but one number to a line. */
function holdsSamples(file: string): boolean {
  const [descriptor, head] = [openSync(file, "r"), Buffer.alloc(BATCH)];
  const text = head.toString("latin1", 0, readSync(descriptor, head));
  closeSync(descriptor);
  const lines = text.split("\n");
  const rest = lines.pop();
  return (
    (rest === "" || text.length === BATCH) && lines.every((line) => String(Number(line)) === line)
  );
}

function checkTarget(file: string, model: Stats | undefined): void {
  const target = statSync(file, { throwIfNoEntry: false });
  if (!target?.isFile()) return;
  if (target.dev === model?.dev && target.ino === model.ino)
    throw new Error("it is the model itself");
  if (!holdsSamples(file)) throw new Error("it exists and is not an earlier dump");
}

/** Writes the samples, one to a line. It replaces no file but an earlier dump. */
export async function dump(
  value: Value,
  file: string,
  flags: Flags,
  signal?: AbortSignal,
): Promise<void> {
  const { setImmediate } = await import("node:timers/promises");
  let descriptor: number | undefined;
  try {
    checkTarget(
      file,
      flags.file === undefined ? fstatSync(0) : statSync(flags.file, { throwIfNoEntry: false }),
    );
    descriptor = openSync(file, "w");
    for (let start = 0; start < flags.samples; start += BATCH) {
      const batch = samples(value, Math.min(BATCH, flags.samples - start), {
        seed: flags.seed,
        start,
      });
      writeFileSync(descriptor, `${batch.join("\n")}\n`);
      await setImmediate();
      signal?.throwIfAborted();
    }
  } catch (cause) {
    throw new Error(`cannot write ${file}: ${messageOf(cause)}`, { cause });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
