// A run too long to store is cut into chunks. Any thread can summarize any chunk, and the chunks'
// tallies are merged in order, so that the result does not depend on who did what.
import { Estimate } from "./estimate.js";
import { exactly } from "./exact/exactly.js";
import { countFor } from "./graph/sets.js";
import { lift, type Operand } from "./graph/value.js";
import { checkedOptions, MAX_STORED, type Options } from "./options.js";
import { plan } from "./sampling/plan.js";
import { samples } from "./sampling/samples.js";
import { streamsOf } from "./sampling/streams.js";
import { type Buckets, originFor, Sketch } from "./summary/sketch.js";
import { EMPTY, merge, type Tally, tallyOf } from "./summary/tally.js";

const CHUNK = 2 ** 19;

/** What one thread has drawn, as data that can be posted to another. */
export interface Progress {
  tallies: [chunk: number, tally: Tally][];
  buckets: Buckets;
}

export interface LongRun {
  chunks: number;
  draw(chunk: number): void;
  progress(): Progress;
  /** The estimate, once each chunk has been drawn here or in one of the others. */
  finish(others: Progress[]): Estimate;
}

/**
 * A run in chunks that threads can share. Undefined if the value is exact, or the run short enough
 * to store.
 */
export function longRun(operand: Operand, options: Options): LongRun | undefined {
  const { samples: wanted, seed, exact } = checkedOptions(options);
  const value = lift(operand);
  const known = exact ? exactly(value) : {};
  const count = countFor(value, wanted);
  if (known.law || count <= MAX_STORED) return undefined;
  const sketch = new Sketch(originFor(samples(value, 1024, { seed })));
  const run = plan([value], streamsOf(seed));
  const tallies: Progress["tallies"] = [];
  return {
    chunks: Math.ceil(count / CHUNK),
    draw(chunk) {
      let tally = EMPTY;
      const start = chunk * CHUNK;
      run({ start, count: Math.min(CHUNK, count - start), round: 0 }, (_, block) => {
        tally = merge(tally, tallyOf(block));
        sketch.add(block);
      });
      tallies.push([chunk, tally]);
    },
    progress: () => ({ tallies, buckets: sketch.buckets }),
    finish(others) {
      for (const { buckets } of others) sketch.merge(buckets);
      const all = [tallies, ...others.map((other) => other.tallies)].flat();
      const inOrder = all.sort(([a], [b]) => a - b).map(([, tally]) => tally);
      const tally = inOrder.reduce(merge);
      return new Estimate(known, { tally: () => tally, ...sketch.summary() }, count);
    },
  };
}
