// Work that must take time in proportion to its size. Each is timed at a size and at ten times it.
import type * as Engine from "@ogive/estimate-engine";
import type * as Fermi from "@ogive/estimate-fermi";
import type * as Squiggle from "@ogive/estimate-squiggle";
import { run as runOnPeer } from "@quri/squiggle-lang";
import { ours } from "../load.js";
import { printTable, race, type Work } from "../measure.js";

const ROUNDS = 3;
const SAMPLES = 10_000;

const { add, model, sensitivity } = ours<typeof Engine>("estimate/engine");
const { fermi } = ours<typeof Fermi>("estimate/fermi");
const { run } = ours<typeof Squiggle>("estimate/squiggle");

interface Case {
  name: string;
  size: number;
  at(size: number): Work;
  /** The Squiggle model, if it is one. */
  source?(size: number): string;
}

function inSquiggle(name: string, size: number, source: (size: number) => string): Case {
  const options = { samples: SAMPLES, timeLimit: 600 };
  return { name, size, source, at: (size) => () => Number(run(source(size), options).result) };
}

const walk = (step: string) => (steps: number) =>
  `mean(List.reduce(List.upTo(1, ${steps}), uniform(4, 6), {|x, i| ${step}}))`;

const sums = (samples: number) => (count: number) => () =>
  fermi(`1 10\n${"+ 1 10\n".repeat(count)}`, { samples }).steps[count].interval[0];

const CASES: Case[] = [
  inSquiggle("walk, truncated at each step", 240, walk("truncateLeft(x + normal(0, 1), 0)")),
  inSquiggle(
    "walk, a truncation beside each step",
    100,
    walk("seen = mean(truncateLeft(x, 0)); x + uniform(-1, 1)"),
  ),
  inSquiggle(
    "walk, sampleN at each step",
    240,
    walk("seen = sampleN(x, 1000); x + uniform(-1, 1)"),
  ),
  inSquiggle(
    "sum, cut at its 99th percentile",
    100,
    (terms) =>
      `s = sum(List.make(${terms}, {|| 1 to 10})); mean(truncateLeft(s, quantile(s, 0.99)))`,
  ),
  { name: "fermi, sums at 2M samples", size: 3, at: sums(2e6) },
  { name: "fermi, sums at 2.2M samples", size: 3, at: sums(2.2e6) },
  {
    name: "sensitivity of a sum",
    size: 100,
    at: (inputs) => () => {
      const { to } = model();
      const terms = Array.from({ length: inputs }, () => to(1, 10));
      return sensitivity(terms.reduce((a, b) => add(a, b)))[0].share;
    },
  },
];

async function timeOnPeer(source: string): Promise<number> {
  const environment = { sampleCount: SAMPLES, xyPointLength: 1000, seed: "ogive" };
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    const { result } = await runOnPeer(source, { environment });
    if (!result.ok) throw new Error(String(result.value));
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export default async function growth(filter: string): Promise<void> {
  const rows = [];
  for (const { name, size, at, source } of CASES.filter(({ name }) => name.includes(filter))) {
    const [small, large] = race([at(size), at(10 * size)], 1e6, ROUNDS);
    rows.push([
      name,
      String(size),
      small,
      large,
      large / small,
      source ? await timeOnPeer(source(size)) : NaN,
    ]);
  }
  printTable(
    "The engine at a size and at ten times it, ms",
    ["Work", "Size", "At the size", "At ten times", "Growth", "0.10, at the size"],
    rows,
  );
}
