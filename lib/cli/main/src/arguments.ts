/** Turns the words of a command line into the arguments of a statistic, a test or a fit. */
import { quoted } from "@ogive/estimate-text";
import { type Call, isData, type Slot } from "@ogive/cli-catalog/calls";
import { find, load } from "@ogive/cli-catalog";
import { UsageError } from "@ogive/cli-failure";
import { AS_SAMPLES, Comparison, comparesSamples } from "./codes.js";
import { type CommandLine, flagOf, plainValue, refuseValue } from "./flags.js";
import { parseNumber } from "@ogive/cli-table/number";
import { addressOf, findAddress } from "@ogive/cli-table/address";
import { readCounts } from "@ogive/cli-table/counts";
import { readColumns, withoutGaps } from "@ogive/cli-table/read";

/** The flag that says whether a table is to be counted from labels. */
const TALLY: Slot = { name: "tally", kinds: ["boolean"] };

/** The flag that gives a count to each row of such labels. */
const COUNTS: Slot = { name: "weights", kinds: ["word"] };

/** The flag that stands for the argument `factor`, as the option does in other tests. */
const FACTOR: Slot = { name: "groups", kinds: ["word"] };

/** A word of the command line, and what it stands for. */
export interface Binding {
  slot: Slot;
  word: string;
  /** What a message calls it. */
  label: string;
  /** Undefined until a column has been read. */
  value?: unknown;
}

const takesTable = ({ kinds }: Slot): boolean => kinds.includes("table");

const takesArray = ({ kinds }: Slot): boolean => kinds.some(isData);

export const isList = (word: string): boolean => /^\[.*\]$/s.test(word) && !findAddress(word);

/** A function's options, and the flags that the command adds to them. */
export function flagsOf(path: string, call: Call): Slot[] {
  const { parameters, options } = call;
  if (parameters.some(takesTable)) return [...options, TALLY, COUNTS];
  if (comparesSamples(path, call)) return [...options, AS_SAMPLES];
  return parameters.at(-1)?.name === "factor" ? [...options, FACTOR] : options;
}

/** The words with their parameters, if there are as many as the call takes. */
function bind({ parameters }: Call, words: string[]): Binding[] | undefined {
  const last = parameters.at(-1);
  const required = parameters.filter(({ isOptional, isRepeated }) => !isOptional && !isRepeated);
  const most = last && (last.isRepeated || takesTable(last)) ? Infinity : parameters.length;
  if (words.length < required.length || words.length > most) return undefined;
  return words.map((word, i) => {
    const slot = parameters[Math.min(i, parameters.length - 1)];
    return { slot, word, label: slot.name };
  });
}

/** Whether the word has the form that its parameter needs. */
function suits({ slot, word }: Binding): boolean {
  if (plainValue(slot, word) !== undefined || slot.kinds.includes("statistic")) return true;
  return takesArray(slot) && (parseNumber(word) === undefined || findAddress(word) !== undefined);
}

function usageOf({ parameters }: Call): string {
  const names = parameters.map(({ name, isOptional, isRepeated }) =>
    isRepeated ? `${name}...` : isOptional ? `[${name}]` : name,
  );
  return names.join(" ") || "only options";
}

/** A test of two samples has a signature with one array fewer, which needs `groups`. */
function callsFor(all: Call[], { flags }: CommandLine): Call[] {
  const groups = all[0].options.find(({ name }) => name === "groups");
  if (!groups) return all;
  const counts = all.map(({ parameters }) => parameters.filter(takesArray).length);
  const wanted = (flags.has(groups) ? Math.min : Math.max)(...counts);
  return all.filter((_, i) => counts[i] === wanted);
}

/** The first signature that the words suit. */
export function chooseCall(path: string, all: Call[], line: CommandLine): [Call, Binding[]] {
  const calls = callsFor(all, line);
  const factor = line.flags.get(FACTOR);
  const words = factor === undefined ? line.positionals : [...line.positionals, factor];
  const fitting = calls.flatMap((call): [Call, Binding[]][] => {
    const bindings = bind(call, words);
    return bindings ? [[call, bindings]] : [];
  });
  const chosen = fitting.find(([, bindings]) => bindings.every(suits));
  if (chosen) return chosen;
  const usage = usageOf(calls[0]);
  const [first] = calls[0].parameters;
  if (first && !first.kinds.includes("number") && parseNumber(words[0]) !== undefined) {
    throw new UsageError(
      `${path} is not a function of numbers. It takes ${usage}, where ${first.name} is FILE:COLUMN, FILE, - or [1,2,3].`,
    );
  }
  if (fitting.length > 0) return fitting[0];
  const other =
    calls.length === all.length ? "" : ". Give two samples, or one column of values with --groups.";
  throw new UsageError(`${path} takes ${usage}, but got ${words.length} of them${other}`);
}

export function parseList(word: string, label: string): unknown {
  try {
    const list: unknown[] = JSON.parse(word);
    if (list.flat().every((item) => typeof item === "number" || typeof item === "string"))
      return list;
  } catch {
    // The message below shows the form.
  }
  throw new UsageError(`${label} must be a list such as [1,0.5], not ${quoted(word)}`);
}

type Statistic = ((x: number[]) => number) & { factory(p: number): (x: number[]) => number };

/** A function of one array, by its name or its path. */
export async function statisticNamed(word: string): Promise<Statistic> {
  const { entry, name } = find(word.includes("/") ? word : `stats/${word}`);
  if (!entry.takesData || !name) throw new UsageError(`${entry.path} is no statistic`);
  return (await load(entry))[name] as unknown as Statistic;
}

/** The value of a word that names no column. */
async function valueOf(binding: Binding): Promise<unknown> {
  const { slot, word, label } = binding;
  if (takesArray(slot) && isList(word)) return parseList(word, label);
  const plain = plainValue(slot, word);
  // Where a word or a column would do, as for chi2gof, it is a word unless it looks like a file.
  const isColumn =
    takesArray(slot) && typeof plain === "string" && (/[:.]/.test(word) || findAddress(word));
  if (plain !== undefined && !isColumn) return plain;
  if (slot.kinds.includes("statistic")) return statisticNamed(word);
  return takesArray(slot) && suits(binding) ? undefined : refuseArgument(label, slot, word);
}

function refuseArgument(label: string, slot: Slot, word: string): never {
  if (!takesArray(slot)) refuseValue(label, slot, word);
  throw new UsageError(`${label} must be a column or a list such as [1,2], not ${quoted(word)}`);
}

/** Reads the columns. A row with a gap is left out of the first and all that are paired with it. */
async function fillColumns(
  all: Binding[],
  { settings }: CommandLine,
  comparison?: Comparison,
): Promise<void> {
  const columns = all.filter(({ value }) => value === undefined);
  const requests = columns.map(({ slot, word }, i) => ({
    ...addressOf(word),
    isLabels: !slot.kinds.includes("numbers"),
    ifText: comparison?.ifText(i),
  }));
  const data = await readColumns(requests, settings);
  comparison?.check(data.map(({ values }) => values));
  const first = all.find(({ slot }) => takesArray(slot));
  const paired = all.filter((each) => each === first || each.slot.isPaired);
  const groups = [paired, ...all.filter((each) => !paired.includes(each)).map((each) => [each])];
  for (const group of groups) {
    const read = group.filter((each) => columns.includes(each));
    if (read.length === 0) continue;
    const kept = withoutGaps(read.map((each) => data[columns.indexOf(each)]));
    for (const [i, binding] of read.entries()) binding.value = kept[i];
  }
}

/** The comparison that a test of samples makes, if two columns are all of its data. */
function comparisonOf(path: string, given: Binding[], flags: Binding[]): Comparison | undefined {
  const isSettled = ({ slot, value }: Binding): boolean =>
    slot === AS_SAMPLES ? value === true : takesArray(slot);
  const [samples, others] = [true, false].map((isColumn) =>
    given.filter(({ value }) => (value === undefined) === isColumn).map(({ word }) => word),
  );
  if (samples.length !== 2 || flags.some(isSettled)) return undefined;
  return new Comparison(path, samples, others);
}

/** The arguments for the call, with its options last. */
export async function argumentsOf(
  path: string,
  call: Call,
  bindings: Binding[],
  line: CommandLine,
): Promise<unknown[]> {
  const { parameters, options } = call;
  const flags: Binding[] = [...line.flags].map(([slot, word]) => ({
    slot,
    word,
    label: flagOf(slot),
  }));
  for (const binding of [...bindings, ...flags]) binding.value = await valueOf(binding);
  const cells = bindings.filter(({ slot }) => takesTable(slot));
  const counts = line.flags.get(COUNTS);
  if (cells.length > 1 || cells.some(({ value }) => value === undefined)) {
    const isTally = flags.find(({ slot }) => slot === TALLY)?.value as boolean | undefined;
    const addresses = cells.map(({ word }) => addressOf(word));
    const weights = counts === undefined ? undefined : addressOf(counts);
    cells[0].value = await readCounts(addresses, line.settings, isTally, weights);
  } else if (counts !== undefined) {
    throw new UsageError("--weights goes with two columns of labels, not with a list");
  }
  const given = bindings.filter((binding) => cells.indexOf(binding) < 1);
  const comparison = comparesSamples(path, call) ? comparisonOf(path, given, flags) : undefined;
  await fillColumns([...given, ...flags], line, comparison);
  const args = given.map(({ value }) => value);
  if (options.length === 0) return args;
  const own = flags.filter(({ slot }) => options.some(({ name }) => name === slot.name));
  while (args.length < parameters.filter(({ isRepeated }) => !isRepeated).length)
    args.push(undefined);
  return [...args, Object.fromEntries(own.map(({ slot, value }) => [slot.name, value]))];
}
