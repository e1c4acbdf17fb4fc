import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";

const SIGNALS = ["SIGHUP", "SIGINT", "SIGTERM"] as const;

/** Where a path leads through symbolic links, even if nothing is there yet. */
function followed(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followed(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

async function writeTo(descriptor: number, pieces: AsyncIterable<string>): Promise<void> {
  for await (const piece of pieces) writeFileSync(descriptor, piece);
}

async function withOpen(
  file: string,
  flags: string,
  use: (descriptor: number) => Promise<void>,
): Promise<void> {
  const descriptor = openSync(file, flags);
  try {
    await use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes beside a file and then renames, so that the file is either whole or as it was. */
export async function replaceFile(file: string, pieces: AsyncIterable<string>): Promise<void> {
  const old = statSync(file, { throwIfNoEntry: false });
  // A pipe or a device is written in place, since renaming would replace it.
  if (old && !old.isFile()) return withOpen(file, "w", (descriptor) => writeTo(descriptor, pieces));
  if (old) accessSync(file, constants.W_OK);
  const target = followed(file);
  const beside = join(dirname(target), `.fermi-${process.pid}-${Date.now()}.tmp`);
  function quit(signal: NodeJS.Signals): void {
    rmSync(beside, { force: true });
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.once(signal, quit);
  try {
    await withOpen(beside, "wx", async (descriptor) => {
      if (old) fchmodSync(descriptor, old.mode);
      await writeTo(descriptor, pieces);
      fsyncSync(descriptor);
    });
    renameSync(beside, target);
  } finally {
    for (const signal of SIGNALS) process.off(signal, quit);
    rmSync(beside, { force: true });
  }
}
