/** Reads flags by hand, since an option parser would take -0.5 and -:x for flags. */
import { quoted } from "@ogive/estimate-text";
import type { Slot } from "@ogive/cli-catalog/calls";
import { UsageError } from "@ogive/cli-failure";
import { parseNumber } from "@ogive/cli-table/number";
import { SEPARATORS } from "@ogive/cli-table/separator";
import type { Selection, Settings } from "@ogive/cli-table/source";

/** The flags of every command that reads a table. */
const COMMON: Slot[] = [
  { name: "json", kinds: ["boolean"] },
  { name: "separator", kinds: ["word"], choices: Object.keys(SEPARATORS) },
  { name: "decimal", kinds: ["word"], choices: ["point", "comma"] },
  { name: "header", kinds: ["number"] },
  { name: "na", kinds: ["word"] },
  { name: "keepTotals", kinds: ["boolean"] },
  { name: "keep", kinds: ["word"] },
  { name: "drop", kinds: ["word"] },
  { name: "sheet", kinds: ["word"] },
];

export interface CommandLine {
  positionals: string[];
  /** The word given for each of the command's own flags. A switch has "true" or "false". */
  flags: Map<Slot, string>;
  settings: Settings;
  isJson: boolean;
}

export function flagOf({ name }: Slot): string {
  return `--${name.replace("NaN", "Nan").replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

/** A word as one of the plain values that `slot` takes, if it is one. */
export function plainValue(slot: Slot, word: string): number | boolean | string | undefined {
  const { kinds, choices } = slot;
  if (kinds.includes("number") && parseNumber(word) !== undefined) return parseNumber(word);
  if (kinds.includes("boolean") && /^(true|false)$/.test(word)) return word === "true";
  if (!kinds.includes("word")) return undefined;
  return choices ? choices.find((choice) => choice.toLowerCase() === word.toLowerCase()) : word;
}

export function refuseValue(label: string, { kinds, choices }: Slot, word: string): never {
  const wanted = choices
    ? `one of ${choices.join(", ")}`
    : kinds.includes("boolean")
      ? "true or false"
      : "a number";
  throw new UsageError(`${label} must be ${wanted}, not ${quoted(word)}`);
}

/** Lines such as `4,7-9`, or else a label. */
function selectionOf(word: string): Selection {
  if (!/^\d+(-\d+)?(,\d+(-\d+)?)*$/.test(word)) return { lines: [], label: word };
  const ranges = word.split(",").map((range) => range.split("-").map(Number));
  return { lines: ranges.map(([from, to = from]) => [from, to]) };
}

function settingsOf(flags: Map<Slot, string>): Settings & { json?: boolean } {
  const given = COMMON.filter((slot) => flags.has(slot)).map((slot) => {
    const word = flags.get(slot) as string;
    return [slot.name, plainValue(slot, word) ?? refuseValue(flagOf(slot), slot, word)];
  });
  const { separator, decimal, keep, drop, ...rest } = Object.fromEntries(given);
  if (rest.header !== undefined && !(Number.isInteger(rest.header) && rest.header >= 0)) {
    throw new UsageError(`--header must be a line's number, or 0 for none, not ${rest.header}`);
  }
  return {
    ...rest,
    keep: keep && selectionOf(keep),
    drop: drop && selectionOf(drop),
    separator: SEPARATORS[separator],
    decimal: decimal && (decimal === "point" ? "." : ","),
  };
}

/** @param own - the command's flags, besides those for reading tables */
export function readCommandLine(command: string, words: string[], own: Slot[]): CommandLine {
  const slots = [...own, ...COMMON];
  const bare = (text: string): string => text.replaceAll("-", "").toLowerCase();
  const isSwitch = ({ kinds }: Slot): boolean => kinds.includes("boolean");
  const positionals: string[] = [];
  const flags = new Map<Slot, string>();
  const queue = [...words];
  for (let word = queue.shift(); word !== undefined; word = queue.shift()) {
    if (!word.startsWith("--")) {
      positionals.push(word);
      continue;
    }
    const [flag, attached] = word.split(/=(.*)/s);
    const named = slots.find(({ name }) => bare(name) === bare(flag));
    const slot =
      named ?? slots.find((each) => isSwitch(each) && bare(`no${each.name}`) === bare(word));
    if (!slot) {
      const known = slots.map(flagOf).join(" ");
      throw new UsageError(`${command} has no option ${flag}. It has ${known}`);
    }
    if (flags.has(slot)) throw new UsageError(`${flagOf(slot)} is given twice`);
    const takesNext = isSwitch(slot)
      ? /^(true|false)$/.test(queue[0])
      : !queue[0]?.startsWith("--");
    const value = named ? (attached ?? (takesNext ? queue.shift() : undefined)) : "false";
    if (value === undefined && !isSwitch(slot)) throw new UsageError(`${flag} needs a value`);
    flags.set(slot, value ?? "true");
  }
  const { json = false, ...settings } = settingsOf(flags);
  for (const slot of COMMON) flags.delete(slot);
  return { positionals, flags, settings, isJson: json };
}
