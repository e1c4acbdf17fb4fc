import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as Engine from "@ogive/estimate-engine";
import type * as Threads from "@ogive/estimate-threads";
import { ROOT } from "../../workspace.js";
import { ours } from "../load.js";
import { printTable, race, type Work } from "../measure.js";

const N = 1e6;
const FERMI = join(ROOT, "dist", "bin", "fermi.cjs");
const PIANOS = join(ROOT, "docs", "models", "piano-tuners.fermi");

const { estimate, model } = ours<typeof Engine>("estimate/engine");

function mixture(): Engine.Value {
  const { to, mixture } = model();
  return mixture([0, 1, to(1, 3), to(2, 10)], [0.6, 0.2, 0.1, 0.1]);
}

/** A mean, and the nanoseconds that each sample took. */
type Timing = [mean: number, time: number];

async function timed(count: number, mean: () => number | Promise<number>): Promise<Timing> {
  const start = performance.now();
  return [await mean(), ((performance.now() - start) * 1e6) / count];
}

/** The best timing of each work. The runs are interleaved. */
async function best(rounds: number, works: (() => Timing | Promise<Timing>)[]): Promise<Timing[]> {
  const found = works.map((): Timing => [NaN, Infinity]);
  for (let round = 0; round < rounds; round++) {
    for (const [i, work] of works.entries()) {
      const timing = await work();
      if (timing[1] < found[i][1]) found[i] = timing;
    }
  }
  return found;
}

async function bySquiggle(): Promise<Timing> {
  const { run } = await import("@quri/squiggle-lang");
  const source = "mean(mx(0, 1, 1 to 3, 2 to 10, [0.6, 0.2, 0.1, 0.1]))";
  const environment = { sampleCount: N, xyPointLength: 1000, seed: "ogive" };
  return timed(N, async () => {
    const { result } = await run(source, { environment });
    if (!result.ok) throw new Error(String(result.value));
    return Number(result.value.result.asJS());
  });
}

async function sampling(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "ogive-bench-"));
  const program = join(folder, "mixture");
  const source = join(ROOT, "tools", "bench", "mixture.c");
  const hasC = spawnSync("gcc", ["-O3", source, "-o", program, "-lm"]).status === 0;
  function byC(): Timing {
    const [mean, time] = hasC ? execFileSync(program, { encoding: "utf8" }).split(" ") : [];
    return [Number(mean), Number(time)];
  }
  const once = (): Promise<Timing> =>
    timed(N, () => estimate(mixture(), { samples: N, exact: false }).mean);
  // Five runs in a row, as the C program does.
  const [own, c] = await best(9, [async () => (await best(5, [once]))[0], byC]);
  const [squiggle] = await best(3, [bySquiggle]);
  rmSync(folder, { recursive: true });
  const rows = Object.entries({
    Ogive: own,
    ...(hasC && { "C, gcc -O3": c }),
    "Squiggle 0.10": squiggle,
  });
  printTable(
    "The mixture model, 1,000,000 samples (the exact mean is 0.8872)",
    ["Program", "Mean", "ns a sample", "Ogive's speed-up"],
    rows.map(([name, [mean, time]]) => [name, mean.toFixed(4), time, time / own[1]]),
  );
}

async function threads(): Promise<void> {
  const { estimateInThreads } = ours<typeof Threads>("estimate/threads");
  const samples = 1e8;
  const run = (threads: number) => () =>
    timed(
      samples,
      async () => (await estimateInThreads(mixture(), { samples, threads, exact: false })).mean,
    );
  const timings = await best(5, [run(1), run(2)]);
  printTable(
    "The mixture model, 100,000,000 samples with their sketch, start of the worker included",
    ["Threads", "Mean", "ns a sample", "Speed-up"],
    timings.map(([mean, time], i) => [
      String(i + 1),
      mean.toFixed(6),
      time,
      (timings[0][1] / time).toFixed(2),
    ]),
  );
}

function billion(): void {
  const report = `process.on("exit", () => console.error(process.resourceUsage().maxRSS));`;
  const args = [`--import=data:text/javascript,${report}`, FERMI, "-n", "1B"];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    input: "1 3\n+ 2 10",
    encoding: "utf8",
  });
  printTable(
    "fermi -n 1B on the sum of two lognormals, on every core",
    ["Result", "Seconds", "Peak memory, MB"],
    [[stdout.trim().split("\n")[1], (performance.now() - start) / 1000, Number(stderr) / 1024]],
  );
}

function startup(): void {
  const node =
    (...args: string[]): Work =>
    () =>
      execFileSync(process.execPath, args).length;
  const [bare, whole] = race([node("-e", "0"), node(FERMI, "-f", PIANOS)], 1e6, 40);
  printTable(
    "The whole fermi process on the seven-line model, ms",
    ["node -e 0", "fermi", "Ratio"],
    [[bare, whole, (whole / bare).toFixed(2)]],
  );
}

export default async function estimation(filter: string): Promise<void> {
  for (const [name, run] of Object.entries({ startup, threads, billion, sampling })) {
    if (name.includes(filter)) await run();
  }
}
