/** How the time of a loop that builds a list or a dict grows with its length. */
import type * as Squiggle from "@ogive/estimate-squiggle";
import { ours } from "../../load.js";
import { printTable, race } from "../../measure.js";

const SIZES = [10_000, 100_000];

/** Each loop's name, its first value, and its step from the value `a` and the index `i`. */
const LOOPS = [
  ["List.append", "[]", "List.append(a, i)"],
  ["List.append, reading the last", "[0]", "List.append(a, List.last(a) + i)"],
  ["List.append, inside a dict", "{n: 0, log: []}", "{n: a.n + 1, log: List.append(a.log, i)}"],
  ["List.concat at the end", "[]", "List.concat(a, [i, i])"],
  ["List.concat at the start", "[]", "List.concat([i, i], a)"],
  ["List.slice, as a queue", "[]", "List.slice(List.concat(a, [i, i]), 1)"],
  ["Dict.set", "{}", 'Dict.set(a, "k" + i, i)'],
  ["Dict.merge and Dict.delete", "{}", 'Dict.delete(Dict.merge(a, {("k" + i): i}), "k" + i / 2)'],
  ["String.concat", '""', 'a + "item " + i'],
];

const { run } = ours<typeof Squiggle>("estimate/squiggle");

export default function squiggleLoops(filter: string): void {
  const rows = LOOPS.filter(([name]) => name.includes(filter)).map(([name, start, step]) => {
    const works = SIZES.map((size) => () => {
      const source = `List.upTo(1, ${size}) -> List.reduce(${start}, {|a, i| ${step}})`;
      return Number(run(source).result !== undefined);
    });
    const [short, long] = race(works, 1e6, 5);
    return [name, short, long, long / short];
  });
  const steps = SIZES.map((size) => `${size.toLocaleString("en-US")} steps`);
  printTable("Squiggle loops, ms", ["Step", ...steps, "Ratio"], rows);
}
