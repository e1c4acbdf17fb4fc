import type { Saved } from "@ogive/estimate-engine";
import type { Run } from "@ogive/estimate-engine/run";
import type { Buckets } from "@ogive/estimate-engine/sketch";
import type { Tally } from "@ogive/estimate-engine/tally";

/** What a worker is given. */
export interface Job {
  saved: Saved;
  count: number;
  seed: number;
  /** The number of the next chunk that no thread has taken, in shared memory. */
  next: Int32Array;
}

/** What a worker hands back: the tally of each chunk that it took, and its sketch. */
export interface Report {
  tallies: [chunk: number, tally: Tally][];
  buckets: Buckets;
}

/** Takes chunks and draws them, until none is left. */
export function* work(run: Run, next: Int32Array): Generator<[number, Tally]> {
  for (let chunk = Atomics.add(next, 0, 1); chunk < run.chunks; chunk = Atomics.add(next, 0, 1)) {
    yield [chunk, run.draw(chunk)];
  }
}
