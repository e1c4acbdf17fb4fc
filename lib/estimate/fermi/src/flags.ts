import { checkedOptions, MAX_SAMPLES, MAX_THREADS } from "@ogive/estimate-engine";
import { UsageError } from "@ogive/estimate-terminal";
import { quoted } from "@ogive/estimate-text";
import { readNumber } from "./parse.js";

export interface Flags {
  file?: string;
  echo: boolean;
  json: boolean;
  help: boolean;
  samples: number;
  seed: number;
  threads?: number;
}

function whole(flag: string, text: string, least: number, most: number): number {
  const value = readNumber(text) ?? NaN;
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new UsageError(
    `${flag} needs a whole number from ${least} to the limit of ${most}, not ${quoted(text)}`,
  );
}

/** The words are read by hand, since Node's parser would take -seed for four flags. */
export function readFlags(args: string[]): Flags {
  const { samples, seed } = checkedOptions({});
  const flags: Flags = { echo: false, json: false, help: false, samples, seed };
  function setFile(file: string): void {
    if (flags.file !== undefined) throw new UsageError("give only one model file");
    flags.echo = true;
    flags.file = file;
  }
  for (let i = 0; i < args.length; i++) {
    // A #! line that ends in CRLF leaves its CR on the flag.
    const [, name, attached] = /^--?([^=]+)(?:=(.*))?$/.exec(args[i].replace(/\r$/, "")) ?? [];
    const value = (): string => {
      const text = attached ?? args[++i];
      if (text === undefined) throw new UsageError(`-${name} needs a value`);
      return text;
    };
    if (name === undefined) setFile(args[i]);
    else if (name === "f") setFile(value());
    else if (name === "n") flags.samples = whole("-n", value(), 1, MAX_SAMPLES);
    else if (name === "seed") flags.seed = whole("-seed", value(), -(2 ** 53), 2 ** 53);
    else if (name === "threads") flags.threads = whole("-threads", value(), 1, MAX_THREADS);
    else if (name === "h" || name === "help") flags.help = true;
    else if ((name === "echo" || name === "json") && /^(true|false)$/.test(attached ?? "true")) {
      flags[name] = attached !== "false";
    } else throw new UsageError(`there is no flag ${args[i]}`);
  }
  return flags.file === "-" ? { ...flags, file: undefined } : flags;
}
