/** Catches a column of groups that was given as a second sample. */
import type { Call, Slot } from "@ogive/cli-catalog/calls";
import { Failure } from "@ogive/cli-failure";
import type { Value } from "@ogive/cli-table/read";

/** The flag that insists that each column is a sample. */
export const AS_SAMPLES: Slot = { name: "asSamples", kinds: ["boolean"] };

/** The test by groups that answers to each paired test. */
const UNPAIRED: Record<string, string> = {
  "stats/ttest": "stats/ttest2",
  "stats/wilcoxon": "stats/mann-whitney",
};

/** The test of several groups that answers to each test of two. */
const OF_SEVERAL: Record<string, string> = {
  "stats/ttest2": "stats/anova1",
  "stats/ztest2": "stats/anova1",
  "stats/vartest": "stats/bartlett-test",
  "stats/mann-whitney": "stats/kruskal-test",
  "stats/kstest2": "stats/kruskal-test",
};

const MAX_CODES = 6;

export function comparesSamples(path: string, { options }: Call): boolean {
  return path in UNPAIRED || options.some(({ name }) => name === "groups");
}

/** The distinct numbers, but no more than show that they are not codes. */
function levelsOf(numbers: number[]): number[] {
  const levels = new Set<number>();
  for (const x of numbers) if (levels.add(x).size > MAX_CODES) break;
  return [...levels].sort((a, b) => a - b);
}

/**
 * The codes in a column, if it has a few whole numbers that repeat, beside values on another scale.
 * Two ratings or two small counts share their scale, and are samples.
 */
function codesIn(column: Value[], beside: Value[]): number[] | undefined {
  if (column.length !== beside.length) return undefined;
  const [y, x] = [column, beside].map((each) => (each as number[]).filter((v) => !Number.isNaN(v)));
  const [codes, levels] = [levelsOf(y), levelsOf(x)];
  const { length } = codes;
  if (length < 2 || length > MAX_CODES || !codes.every(Number.isInteger)) return undefined;
  if (levels.length <= length) return undefined;
  const isApart = x.filter((value) => codes.includes(value)).length < x.length / 4;
  if (length > 2) return isApart && y.length >= 3 * length ? codes : undefined;
  return y.length >= 4 && (isApart || (levels.length > 3 && y.length >= 8)) ? codes : undefined;
}

const shellWord = (word: string): string =>
  /^[\w./:=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** A call with two columns for its samples, of which one may hold the groups of the other. */
export class Comparison {
  /** @param others - its other arguments, such as the deviations of a z-test */
  constructor(
    private readonly path: string,
    private readonly words: string[],
    private readonly others: string[],
  ) {}

  /** The error if column `i` holds text. */
  ifText(i: number): string {
    return `${this.words[i]} holds text, so it is no sample. ${this.advice(i, 2)}`;
  }

  check(columns: Value[][]): void {
    for (const i of [1, 0]) {
      const codes = codesIn(columns[i], columns[1 - i]);
      if (!codes) continue;
      throw new Failure(
        `${this.words[i]} holds only ${codes.join(", ")}, which look like the codes of groups. ` +
          `${this.advice(i, codes.length)}\nIf it is a sample, give --as-samples.`,
      );
    }
  }

  private advice(i: number, groups: number): string {
    const { path, words, others } = this;
    const ofTwo = UNPAIRED[path] ?? path;
    const test = groups > 2 ? (OF_SEVERAL[ofTwo] ?? ofTwo) : ofTwo;
    const call = [test, words[1 - i], ...(test === path ? others : []), "--groups", words[i]];
    return `To compare the groups, run\n  ogive ${call.map(shellWord).join(" ")}`;
  }
}
