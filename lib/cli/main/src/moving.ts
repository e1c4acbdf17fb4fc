/** `ogive stats/moving`: a line for each row, as the rows arrive. */
import type { Call } from "@ogive/cli-catalog/calls";
import { UsageError } from "@ogive/cli-failure";
import { addressOf } from "@ogive/cli-table/address";
import { parseNumber } from "@ogive/cli-table/number";
import type { Settings } from "@ogive/cli-table/source";
import { streamColumns } from "@ogive/cli-table/stream";
import { type PairStatistic, summaryOf } from "@ogive/core-running";
import accumulator from "@ogive/stats-accumulator";
import moving, { type MovingOptions } from "@ogive/stats-moving";
import { isList, parseList, statisticNamed } from "./arguments.js";
import { flagOf, plainValue, readCommandLine, refuseValue } from "./flags.js";
import { formatLines } from "./format.js";

const USAGE =
  "stats/moving takes a column and a statistic, as in `x.csv:price stdev --window 250`. " +
  "A correlation takes two columns, and a quantile its probability: `quantile 0.99`.";

/** The columns, and the statistic with any number that follows its name. */
async function argumentsIn(words: string[]): Promise<[string[], PairStatistic]> {
  const p = parseNumber(words.at(-1) ?? "");
  const columns = words.slice(0, p === undefined ? -1 : -2);
  const name = words[columns.length];
  if (columns.length === 0 || name.endsWith("quantile") !== (p !== undefined)) {
    throw new UsageError(USAGE);
  }
  const named = await statisticNamed(name);
  const statistic = p === undefined ? named : named.factory(p);
  if (columns.length !== (summaryOf(statistic).isPaired ? 2 : 1)) throw new UsageError(USAGE);
  return [columns, statistic];
}

function batchesOf(
  columns: string[],
  settings: Settings,
): AsyncIterable<number[][]> | number[][][] {
  if (columns.every(isList)) return [columns.map((word) => parseList(word, "x") as number[])];
  const addresses = columns.map(addressOf);
  if (addresses.some(({ path }) => path !== addresses[0].path)) {
    throw new UsageError("the columns for stats/moving must be in one file");
  }
  return streamColumns(addresses, settings, "keep");
}

export async function* runMoving(
  { options: slots }: Call,
  words: string[],
): AsyncGenerator<string> {
  const { positionals, flags, settings, isJson } = readCommandLine("stats/moving", words, slots);
  const { center, ...options }: MovingOptions = Object.fromEntries(
    [...flags].map(([slot, word]) => [
      slot.name,
      plainValue(slot, word) ?? refuseValue(flagOf(slot), slot, word),
    ]),
  );
  const [columns, statistic] = await argumentsIn(positionals);
  // A centred window looks ahead, so it waits for all the rows.
  if (center || columns.every(isList)) {
    const ofAll = moving.factory(statistic, { center, ...options }) as (x: unknown) => number[];
    const all = columns.map((): number[][] => []);
    for await (const batch of batchesOf(columns, settings))
      batch.forEach((part, i) => all[i].push(part));
    const [x, y] = all.map((parts) => parts.flat());
    return yield formatLines(ofAll(y ? [x, y] : x), isJson);
  }
  const add = accumulator(statistic, options);
  for await (const [x, y] of batchesOf(columns, settings)) {
    yield formatLines(
      x.map((value, i) => add(value, y?.[i])),
      isJson,
    );
  }
}
