import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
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

/** Asks what our JSON holds, once for each distribution. Gives how many there are. */
async function byPeer(source: string): Promise<number> {
  const { result, bindings } = unwrap((await runOnPeer(source, { environment })).result);
  const found = [result, bindings.asValue()].flatMap(distsOf);
  const dists = new Map(found.map((dist) => [dist._value, dist]));
  for (const dist of dists.values()) {
    sink.total += dist.mean(environment) + unwrap(dist.stdev(environment));
    for (const p of [0.05, 0.5, 0.95]) sink.total += unwrap(dist.inv(environment, p));
  }
  return dists.size;
}

export default async function squiggle(filter: string): Promise<void> {
  const files = readdirSync(MODELS).filter(
    (file) => file.endsWith(".squiggle") && file.includes(filter),
  );
  const rows: [string, string, number, number, number][] = [];
  for (const file of files) {
    const source = readFileSync(join(MODELS, file), "utf8");
    let [own, peer, count] = [Infinity, Infinity, 0];
    for (let round = 0; round < ROUNDS; round++) {
      const start = performance.now();
      sink.total += JSON.stringify(run(source, { samples: SAMPLES })).length;
      const middle = performance.now();
      count = await byPeer(source);
      own = Math.min(own, middle - start);
      peer = Math.min(peer, performance.now() - middle);
    }
    rows.push([file.replace(".squiggle", ""), String(count), own, peer, peer / own]);
  }
  const geometricMean = rows.reduce((product, row) => product * row[4], 1) ** (1 / rows.length);
  printTable(
    "Squiggle models at 100,000 samples, with a summary of every distribution, ms",
    ["Model", "Distributions", "Ogive", "Squiggle 0.10", "Speed-up"],
    [...rows, ["Geometric mean", "", "", "", geometricMean]],
  );
}
