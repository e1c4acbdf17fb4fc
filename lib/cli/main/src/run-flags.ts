// The words of `ogive run`.
import { parseArgs } from "node:util";
import { UsageError } from "@ogive/cli-failure";
import { expression, type Formula, type Options } from "@ogive/estimate-squiggle";
import { parseNumber, quoted } from "@ogive/estimate-text";

const OPTIONS = {
  eval: { type: "string", short: "e" },
  set: { type: "string", multiple: true },
  samples: { type: "string" },
  seed: { type: "string" },
  "time-limit": { type: "string" },
  json: { type: "boolean" },
  csv: { type: "boolean" },
  sensitivity: { type: "boolean" },
  strict: { type: "boolean" },
  watch: { type: "boolean" },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

export interface Request
  extends Pick<Flags, "eval" | "json" | "csv" | "sensitivity" | "strict" | "watch"> {
  /** The model's file, or - for standard input. There is none with `eval`. */
  file?: string;
  options: Options;
}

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
  return [values as Flags, positionals];
}

function numberFlag(
  flags: Flags,
  name: "samples" | "seed" | "time-limit",
  needs: string,
  fits: (x: number) => boolean,
): number | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  const value = parseNumber(text, "kKMB");
  if (value !== undefined && fits(value)) return value;
  throw new UsageError(`--${name} needs ${needs}, not ${quoted(text)}`);
}

function bindingOf(text: string): [string, Formula] {
  const sign = text.indexOf("=");
  const [name, value] = [text.slice(0, sign).trim(), text.slice(sign + 1)];
  if (sign > 0 && name && value.trim()) return [name, expression(value)];
  throw new UsageError(`--set needs NAME=EXPRESSION, not ${quoted(text)}`);
}

export function requestOf(words: string[]): Request {
  const [flags, files] = readFlags(words);
  const isCount = (x: number): boolean => Number.isInteger(x) && x > 0;
  const options = {
    samples: numberFlag(flags, "samples", "a whole number above 0", isCount),
    seed: numberFlag(flags, "seed", "a number", Number.isFinite),
    timeLimit: numberFlag(flags, "time-limit", "a number of seconds above 0", (x) => x > 0),
    bindings: Object.fromEntries((flags.set ?? []).map(bindingOf)),
  };
  const [file] = files;
  if (files.length + Number(flags.eval !== undefined) !== 1)
    throw new UsageError("run takes one model: a file, - for standard input, or -e SOURCE");
  if (flags.csv && (flags.json || flags.sensitivity))
    throw new UsageError(`--csv cannot go with --${flags.json ? "json" : "sensitivity"}`);
  if (flags.watch && (file ?? "-") === "-") throw new UsageError("--watch needs the model's file");
  return { ...flags, file, options };
}
