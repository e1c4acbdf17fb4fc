import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type * as Squiggle from "@ogive/estimate-squiggle";
import { run as runOnPeer, type SqDistribution, type SqValue } from "@quri/squiggle-lang";
import { ROOT } from "../../workspace.js";
import { ours } from "../load.js";
import { printTable, sink } from "../measure.js";

const SAMPLES = 100_000;
const ROUNDS = 3;
const MODELS = join(ROOT, "docs", "models");
const environment = { sampleCount: SAMPLES, xyPointLength: 1000, seed: "ogive" };

const { run } = ours<typeof Squiggle>("estimate/squiggle");

function unwrap<T>(result: { ok: true; value: T } | { ok: false; value: unknown }): T {
  if (!result.ok) throw new Error(String(result.value));
  return result.value;
}

/** The distributions that a value holds in its lists and dicts. */
function distsOf(value: SqValue): SqDistribution[] {
  if (value.tag === "Array") return value.value.getValues().flatMap(distsOf);
  if (value.tag === "Dict") return value.value.entries().flatMap(([, part]) => distsOf(part));
  return value.tag === "Dist" ? [value.value] : [];
}

/** The milliseconds to run, and to run and then ask of each distribution what our JSON holds. */
async function byPeer(source: string): Promise<[alone: number, summarized: number]> {
  const start = performance.now();
  const { result, bindings } = unwrap((await runOnPeer(source, { environment })).result);
  const alone = performance.now() - start;
  const found = [result, bindings.asValue()].flatMap(distsOf);
  // A distribution that has two names is summarized once.
  for (const dist of new Map(found.map((each) => [each["_value"], each])).values()) {
    sink.total += dist.mean(environment) + unwrap(dist.stdev(environment));
    for (const p of [0.05, 0.5, 0.95]) sink.total += unwrap(dist.inv(environment, p));
  }
  return [alone, performance.now() - start];
}

function byOgive(source: string): number {
  const start = performance.now();
  sink.total += JSON.stringify(run(source, { samples: SAMPLES })).length;
  return performance.now() - start;
}

/** The best times of interleaved runs, and the speed-ups. */
async function compare(source: string): Promise<number[]> {
  let best = [Infinity, Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    const times = [byOgive(source), ...(await byPeer(source))];
    best = best.map((time, i) => Math.min(time, times[i]));
  }
  const [own, alone, summarized] = best;
  return [own, summarized, alone, summarized / own, alone / own];
}

export default async function squiggle(filter: string): Promise<void> {
  const files = readdirSync(MODELS).filter(
    (file) => file.endsWith(".squiggle") && file.includes(filter),
  );
  const rows: number[][] = [];
  for (const file of files) rows.push(await compare(readFileSync(join(MODELS, file), "utf8")));
  const means = rows[0]?.map(
    (_, i) => rows.reduce((product, row) => product * row[i], 1) ** (1 / rows.length),
  );
  printTable(
    "Squiggle models at 100,000 samples, with a summary of every distribution, ms",
    ["Model", "Ogive", "0.10", "0.10, no summaries", "Speed-up", "Speed-up, no summaries"],
    [
      ...rows.map((row, i) => [basename(files[i], ".squiggle"), ...row]),
      ["Geometric mean", ...(means ?? [])],
    ],
  );
}
