// `ogive run`: reads a Squiggle model, runs it, and prints what it computed.
import { normalize } from "node:path";
import { parseArgs } from "node:util";
import { printable, run, type Source, SquiggleError } from "@ogive/estimate-squiggle";
import { pipedText, readModel } from "@ogive/estimate-terminal";
import { parseNumber, quoted } from "@ogive/estimate-text";
import { Failure, UsageError } from "@ogive/cli-failure";
import { Imports } from "./imports.js";
import { jsonReport, textReport } from "@ogive/cli-printing/run-report";

const OPTIONS = {
  eval: { type: "string", short: "e" },
  samples: { type: "string" },
  seed: { type: "string" },
  "time-limit": { type: "string" },
  json: { type: "boolean" },
  sensitivity: { type: "boolean" },
} as const;

type Flags = Partial<Record<keyof typeof OPTIONS, string | boolean>>;

/** The strict parser would refuse a value that begins with a dash, as `-e -2^2` does. */
function readFlags(args: string[]): [Flags, string[]] {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(OPTIONS, token.name))
      throw new UsageError(`run has no option ${token.rawName}`);
    const needsValue = OPTIONS[token.name as keyof Flags].type === "string";
    if (needsValue !== (token.value !== undefined)) {
      throw new UsageError(`${token.rawName} ${needsValue ? "needs a" : "takes no"} value`);
    }
  }
  return [values, positionals];
}

function numberFlag(
  flags: Flags,
  name: keyof Flags,
  needs: string,
  fits: (x: number) => boolean,
): number | undefined {
  if (flags[name] === undefined) return undefined;
  const value = parseNumber(String(flags[name]), "kKMB");
  if (value !== undefined && fits(value)) return value;
  throw new UsageError(`--${name} needs ${needs}, not ${quoted(String(flags[name]))}`);
}

async function readSource(inline: Flags["eval"], files: string[]): Promise<Source> {
  if (files.length + Number(inline !== undefined) !== 1) {
    throw new UsageError("run takes one model: a file, - for standard input, or -e SOURCE");
  }
  if (inline !== undefined) return { name: "model", text: String(inline) };
  if (files[0] !== "-") return { name: normalize(files[0]), text: readModel(files[0]) };
  let text = "";
  for await (const piece of pipedText()) text += piece;
  return { name: "stdin", text };
}

export async function runModel(words: string[]): Promise<string> {
  const [flags, files] = readFlags(words);
  const settings = {
    samples: numberFlag(
      flags,
      "samples",
      "a whole number above 0",
      (x) => Number.isInteger(x) && x > 0,
    ),
    seed: numberFlag(flags, "seed", "a number", Number.isFinite),
    timeLimit: numberFlag(flags, "time-limit", "a number of seconds above 0", (x) => x > 0),
  };
  const { name, text } = await readSource(flags.eval, files);
  const imports = new Imports(name);
  const load = imports.load.bind(imports);
  const log = (line: string): void => console.error(printable(line));
  try {
    const report = flags.json ? jsonReport : textReport;
    const model = run(text, { ...settings, name, load, log });
    try {
      return await model.task(() => report(model, flags.sensitivity === true));
    } finally {
      // Last, since a summary can raise a warning.
      for (const warning of model.warnings) console.error(`ogive: ${warning.display()}`);
    }
  } catch (error) {
    throw error instanceof SquiggleError ? new Failure(imports.display(error)) : error;
  }
}
