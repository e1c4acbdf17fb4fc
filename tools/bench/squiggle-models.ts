/** The long models in docs/models, here and on Squiggle 0.10. */
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { transformSync } from "esbuild";
import { ROOT, read } from "../../workspace.js";
import { printTable, sink } from "../measure.js";
import { type Job, ogive, peer } from "../squiggle-tools.js";

const MODELS = join(ROOT, "docs", "models");
const EQUAL_SAMPLES = 100_000;
const TOOLS = transformSync(read(ROOT, "tools", "bench", "squiggle-tools.ts"), {
  loader: "ts",
}).code;

/** Does a tool's job in a new process, which has to start Node and load the tool first. */
function inNewProcess(tool: "ogive" | "peer"): Job {
  return async (source) => {
    const input = `${TOOLS}\nconsole.log(await (await ${tool}())(${JSON.stringify(source)}));`;
    return execFileSync(process.execPath, ["--input-type=module"], { cwd: ROOT, input }).length;
  };
}

/** The least milliseconds of each job. Runs are interleaved. */
async function bestOf(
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

export default async function squiggle(filter: string): Promise<void> {
  const files = readdirSync(MODELS).filter(
    (file) => file.endsWith(".squiggle") && file.includes(filter),
  );

  /** Prints the times of Ogive's job and of its rivals, and each rival's time over Ogive's. */
  async function compare(
    title: string,
    jobs: Job[],
    rounds: number,
    samples?: number,
  ): Promise<void> {
    const rows: number[][] = [];
    for (const file of files) {
      const [own, ...rivals] = await bestOf(rounds, jobs, read(MODELS, file), samples);
      rows.push([own, ...rivals.flatMap((time) => [time, time / own])]);
    }
    const means = rows[0].map(
      (_, i) => rows.reduce((product, row) => product * row[i], 1) ** (1 / rows.length),
    );
    const columns = ["Ogive", "0.10", "Speed-up", "0.10, no summaries", "Speed-up"];
    printTable(
      `Squiggle models ${title}, with a summary of every distribution, ms`,
      ["Model", ...columns.slice(0, means.length)],
      [
        ...rows.map((row, i) => [basename(files[i], ".squiggle"), ...row]),
        ["Geometric mean", ...means],
      ],
    );
  }

  if (files.length === 0) return;
  const loaded = [await ogive(), await peer(), await peer(false)];
  const defaults = "at each tool's default count of samples";
  await compare(`${defaults}, in a new process`, [inNewProcess("ogive"), inNewProcess("peer")], 5);
  await compare(`${defaults}, once loaded`, loaded, 9);
  await compare(`at ${EQUAL_SAMPLES.toLocaleString("en-US")} samples`, loaded, 3, EQUAL_SAMPLES);
}
