#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { evaluate } from "./evaluate.js";
import { Failure, UsageError } from "./failure.js";
import { help } from "./help.js";
import { USAGE } from "./usage.js";

function version(): string {
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}

// The words are read by hand, since an option parser would take -0.5 for a flag.
async function run([command, ...words]: string[]): Promise<string> {
  if (command === undefined) throw new UsageError(`name a function.\n\n${USAGE.trimEnd()}`);
  if (["help", "--help", "-h"].includes(command)) return help(words);
  if (command === "--version") return `${version()}\n`;
  if (command.startsWith("-")) throw new UsageError(`there is no option ${command}`);
  if (words.includes("--help")) return help([command]);
  return evaluate(command, words);
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A closed pipe means that the reader has had enough.
  if (error.code !== "EPIPE") console.error(`ogive: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

try {
  process.stdout.write(await run(process.argv.slice(2)));
} catch (error) {
  console.error(`ogive: ${error instanceof Error ? error.message : error}`);
  process.exitCode = error instanceof Failure ? error.status : 1;
}
