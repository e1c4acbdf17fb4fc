/** Times the long models in docs/models, here and on Squiggle 0.10. */
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT, read } from "../workspace.js";
import { printTable, sink } from "./measure.js";
import type { Job } from "./squiggle-tools.js";

const MODELS = join(ROOT, "docs", "models");
const COLUMNS = ["Ogive", "0.10", "Speed-up", "0.10, no summaries", "Speed-up"];

/** Whether 0.10 can run a model. One that it cannot says so in its opening comment. */
export const isPortable = (source: string): boolean => !source.includes("Squiggle 0.10 cannot run");

/** The least milliseconds of each job. Runs are interleaved. */
export async function bestOf(
  rounds: number,
  jobs: Job[],
  source: string,
  samples?: number,
): Promise<number[]> {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [i, job] of jobs.entries()) {
      const start = performance.now();
      sink.total += await job(source, samples);
      best[i] = Math.min(best[i], performance.now() - start);
    }
  }
  return best;
}

/** Prints the times of Ogive's job and of its rivals, and each rival's time over Ogive's. */
export async function compareModels(
  title: string,
  filter: string,
  jobs: Job[],
  rounds: number,
  samples?: number,
): Promise<void> {
  const files = readdirSync(MODELS).filter(
    (file) => file.endsWith(".squiggle") && file.includes(filter) && isPortable(read(MODELS, file)),
  );
  if (files.length === 0) return;
  const rows: number[][] = [];
  for (const file of files) {
    const [own, ...rivals] = await bestOf(rounds, jobs, read(MODELS, file), samples);
    rows.push([own, ...rivals.flatMap((time) => [time, time / own])]);
  }
  const means = rows[0].map(
    (_, i) => rows.reduce((product, row) => product * row[i], 1) ** (1 / rows.length),
  );
  printTable(
    `Squiggle models ${title}, with a summary of every distribution, ms`,
    ["Model", ...COLUMNS.slice(0, means.length)],
    [
      ...rows.map((row, i) => [basename(files[i], ".squiggle"), ...row]),
      ["Geometric mean", ...means],
    ],
  );
}
