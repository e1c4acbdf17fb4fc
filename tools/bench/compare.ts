/** Times Ogive beside its peers, function by function. */
import { type Column, CONTESTANTS, STDLIB } from "./contestants.js";
import { printRows, type Row, type Summary, summarize } from "./report.js";
import type { Subject } from "./subjects.js";
import { bestTimes, type Timer } from "./timers.js";

/** Loose enough for a peer's rough quantile, and too tight for arguments in the wrong order. */
const TOLERANCE = 1e-6;

/** Throws unless every timer's results are those of the first. */
export function checkAgreement(name: string, timers: Map<string, Timer | undefined>): void {
  const [own] = timers.values();
  for (const [column, timer] of timers) {
    timer?.results.forEach((got, i) => {
      const want = own?.results[i] ?? NaN;
      if (got === want || Math.abs(got / want - 1) <= TOLERANCE) return;
      throw new Error(`${name}: ${column} gives ${got} where Ogive gives ${want}`);
    });
  }
}

export async function rowOf(name: string, timers: Map<string, Timer | undefined>): Promise<Row> {
  const best = await bestTimes([...timers.values()]);
  return { name, times: new Map([...timers.keys()].map((column, i) => [column, best[i]])) };
}

export interface Comparison {
  title: string;
  subjects: Subject[];
  /** The length of the array of inputs. */
  count: number;
  own: Column;
  /** The ratio is the least of their times, over ours. */
  rivals: Column[];
  /** Columns that do not count in the ratio. */
  others?: Column[];
}

/** Times the subjects, and prints their table. */
export async function compare({
  title,
  subjects,
  count,
  own,
  rivals,
  others = [],
}: Comparison): Promise<Row[]> {
  const rows: Row[] = [];
  for (const subject of subjects) {
    const x = subject.inputs(count);
    const timers = new Map<string, Timer | undefined>();
    for (const column of [own, ...rivals, ...others]) {
      timers.set(column, await CONTESTANTS[column](subject, x));
    }
    if (!subject.isSampler) checkAgreement(subject.name, timers);
    rows.push(await rowOf(subject.name, timers));
  }
  printRows(title, rows, rivals);
  return rows;
}

/** The comparison of strided calls, or of `fill`, with stdlib. */
export async function compareArrays(
  title: string,
  subjects: Subject[],
  count: number,
  others: Column[] = [],
): Promise<Summary[]> {
  const rows = await compare({ title, subjects, count, own: "Strided", rivals: STDLIB, others });
  return summarize(title, rows, STDLIB);
}
