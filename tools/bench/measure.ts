/** Timing that is fair on a noisy machine, and tables to show it in. */
import { compileFunction } from "node:vm";

/** Does the work once, and returns a number that depends on it, so that it cannot be skipped. */
export type Work = () => number;

let loops = 0;

/** The sum of every result: nothing that feeds it can be optimized away. */
export const sink = { total: 0 };

/**
 * Calls `f(x[i], ...params)` for each value, or `f(...params)` as often. The loop is compiled afresh
 * for each callee: one shared loop would be slowed by all the callees that it had seen before.
 */
export function loopOf(
  f: unknown,
  x: Float64Array,
  params: number[] = [],
  takesX = true,
  output: "reused" | "new" = "reused",
): () => Float64Array {
  const names = params.map((_, i) => `p${i}`);
  const code = `// ${loops++}
    for (let i = 0; i < x.length; i++) y[i] = f(${takesX ? ["x[i]", ...names] : names});
    return y;`;
  const loop = compileFunction(code, ["f", "x", "y", ...names]);
  const y = new Float64Array(x.length);
  return () => loop(f, x, output === "new" ? new Float64Array(x.length) : y, ...params);
}

/** The least time of each work, in nanoseconds for each of `count` values. Runs are interleaved. */
export function race(works: (Work | undefined)[], count: number, rounds = 9): number[] {
  const best = works.map((work) => (work ? Infinity : NaN));
  for (let round = 0; round < rounds; round++) {
    works.forEach((work, i) => {
      if (!work) return;
      const start = performance.now();
      sink.total += work();
      best[i] = Math.min(best[i], ((performance.now() - start) * 1e6) / count);
    });
  }
  return best;
}

/** Uniform values in (0, 1), the same on every run (Park and Miller's generator). */
export function uniforms(count: number): Float64Array {
  let state = 20_261_221;
  return Float64Array.from(
    { length: count },
    () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647,
  );
}

export type Cell = string | number;

function cell(value: Cell): string {
  if (typeof value === "string") return value;
  return Number.isNaN(value) ? "" : value.toFixed(value < 100 ? 1 : 0);
}

/** Prints a Markdown table. */
export function printTable(title: string, header: string[], rows: Cell[][]): void {
  const lines = [header, header.map(() => "---"), ...rows.map((row) => row.map(cell))];
  const widths = header.map((_, i) => Math.max(...lines.map((line) => line[i].length)));
  const padded = (text: string, i: number): string => text[i ? "padStart" : "padEnd"](widths[i]);
  console.log(`\n${title}\n`);
  for (const line of lines) console.log(`| ${line.map(padded).join(" | ")} |`);
}
