// Writes straight to the descriptors: making `process.stdout` takes longer than most models do.
import { writeSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { printable } from "@ogive/estimate-text";

/** A command line of the wrong form. */
export class UsageError extends Error {}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** An error's message. That of a system error is cut down to its cause. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

export function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      // A closed pipe means that the reader has had enough. A full one is worth a short wait.
      if (codeOf(error) === "EPIPE") process.exit();
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Tabs are kept, since they indent the commands' own lines. */
const printedLine = (line: string): string => `${line.split("\t").map(printable).join("\t")}\n`;

/** Writes a line to standard output. Users' text in it stays text. */
export function print(line: string): void {
  write(1, printedLine(line));
}

/** Writes a line to standard error, likewise. */
export function printError(line: string): void {
  write(2, printedLine(line));
}

/** Runs a command. An error becomes one message, and the exit status 1, or 2 for wrong usage. */
export function runCommand(name: string, main: (args: string[]) => Promise<void>): void {
  main(process.argv.slice(2)).catch((error) => {
    const isUsage = error instanceof UsageError;
    printError(`${name}: ${messageOf(error)}${isUsage ? `\nSee ${name} --help.` : ""}`);
    process.exit(isUsage ? 2 : 1);
  });
}
