import { createReadStream, fstatSync, statSync } from "node:fs";
import { samples, type Value } from "@ogive/estimate-engine";
import { messageOf } from "@ogive/estimate-terminal";
import type { Flags } from "./flags.js";
import { replaceFile } from "./replace.js";

const BATCH = 2 ** 16;

/** No number is written with more characters. */
const LONGEST_LINE = 32;

/** Whether a file is what a dump is: nothing but whole lines, each a number as JavaScript writes it. */
async function holdsSamples(file: string, signal?: AbortSignal): Promise<boolean> {
  let rest = "";
  for await (const text of createReadStream(file, "latin1")) {
    signal?.throwIfAborted();
    const lines = (rest + text).split("\n");
    rest = lines.pop() as string;
    if (rest.length > LONGEST_LINE || lines.some((line) => String(Number(line)) !== line))
      return false;
  }
  return rest === "";
}

async function checkTarget(file: string, flags: Flags, signal?: AbortSignal): Promise<void> {
  const target = statSync(file, { throwIfNoEntry: false });
  if (!target?.isFile()) return;
  const model =
    flags.file === undefined ? fstatSync(0) : statSync(flags.file, { throwIfNoEntry: false });
  if (target.dev === model?.dev && target.ino === model.ino)
    throw new Error("it is the model itself");
  if (!(await holdsSamples(file, signal))) throw new Error("it exists and is not an earlier dump");
}

async function* batchesOf(
  value: Value,
  flags: Flags,
  signal?: AbortSignal,
): AsyncGenerator<string> {
  const { setImmediate } = await import("node:timers/promises");
  for (let start = 0; start < flags.samples; start += BATCH) {
    const batch = samples(value, Math.min(BATCH, flags.samples - start), {
      seed: flags.seed,
      start,
    });
    yield `${batch.join("\n")}\n`;
    await setImmediate();
    signal?.throwIfAborted();
  }
}

/** Writes the samples, one to a line. It replaces no file but an earlier dump. */
export async function dump(
  value: Value,
  file: string,
  flags: Flags,
  signal?: AbortSignal,
): Promise<void> {
  try {
    await checkTarget(file, flags, signal);
    await replaceFile(file, batchesOf(value, flags, signal));
  } catch (cause) {
    throw new Error(`cannot write ${file}: ${messageOf(cause)}`, { cause });
  }
}
