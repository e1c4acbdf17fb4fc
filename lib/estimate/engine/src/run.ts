// A run too long to store is cut into chunks. Any thread can summarize any chunk, and the chunks'
// tallies are merged in order, so that the result does not depend on who did what.
import { plan } from "./plan.js";
import { samples } from "./samples.js";
import { originFor, Sketch } from "./sketch.js";
import { streamsOf } from "./streams.js";
import { EMPTY, merge, type Tally, tallyOf } from "./tally.js";
import type { Value } from "./value.js";

const CHUNK = 2 ** 19;

export interface Run {
  chunks: number;
  sketch: Sketch;
  /** Draws one chunk into the sketch, and returns its tally. */
  draw(chunk: number): Tally;
}

export function startRun(value: Value, count: number, seed: number): Run {
  const sketch = new Sketch(originFor(samples(value, 1024, { seed })));
  const run = plan([value], streamsOf(seed));
  return {
    chunks: Math.ceil(count / CHUNK),
    sketch,
    draw(chunk) {
      let tally = EMPTY;
      const start = chunk * CHUNK;
      run({ start, count: Math.min(CHUNK, count - start), round: 0 }, (_, block) => {
        tally = merge(tally, tallyOf(block));
        sketch.add(block);
      });
      return tally;
    },
  };
}
