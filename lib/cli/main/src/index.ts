/** The `ogive` command. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Failure, UsageError } from "@ogive/cli-failure";

/** What a command prints: all at once, or piece by piece. */
type Output = string | AsyncIterable<string>;

/** Each command is imported when it is named, so that none pays for the others. */
const COMMANDS = new Map<string, (words: string[]) => Promise<Output>>([
  ["describe", async (words) => (await import("./describe.js")).describe(words)],
  ["help", async (words) => (await import("./help.js")).help(words)],
  ["repl", async (words) => (await import("./repl.js")).repl(words)],
  ["run", async (words) => (await import("./run.js")).runModel(words)],
]);

const usage = async (): Promise<string> => (await import("./usage.js")).USAGE;

function version(): string {
  return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}

// The words are read by hand, since an option parser would take -0.5 for a flag.
async function run([first, ...words]: string[]): Promise<Output> {
  if (first === undefined) throw new UsageError(`name a function.\n\n${(await usage()).trimEnd()}`);
  if (first === "--help" || first === "-h") return run(["help", ...words]);
  if (first === "--version") return `${version()}\n`;
  if (first.startsWith("-")) throw new UsageError(`there is no option ${first}`);
  const command = COMMANDS.get(first);
  if (words.includes("--help")) return command ? usage() : run(["help", first]);
  return command ? command(words) : (await import("./evaluate.js")).evaluate(first, words);
}

export async function main(words: string[]): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A closed pipe means that the reader has had enough.
    if (error.code !== "EPIPE") console.error(`ogive: ${error.message}`);
    process.exit(error.code === "EPIPE" ? (process.exitCode ?? 0) : 1);
  });

  try {
    const output = await run(words);
    for await (const piece of typeof output === "string" ? [output] : output) {
      if (!process.stdout.write(piece)) await once(process.stdout, "drain");
    }
  } catch (error) {
    const { printable } = await import("@ogive/estimate-text");
    console.error(printable(`ogive: ${error instanceof Error ? error.message : error}`));
    // A writer that is still open would keep the process waiting.
    process.stdin.destroy();
    process.exitCode = error instanceof Failure ? error.status : 1;
  }
}
