import type { LongRun, Options, Saved } from "@ogive/estimate-engine";

/** What a worker is given. */
export interface Job {
  saved: Saved;
  options: Options;
  /** The number of the next chunk that no thread has taken, in shared memory. */
  next: Int32Array;
}

/** Takes chunks and draws them, until none is left. It yields the number of each. */
export function* work(run: LongRun, next: Int32Array): Generator<number> {
  for (let chunk = Atomics.add(next, 0, 1); chunk < run.chunks; chunk = Atomics.add(next, 0, 1)) {
    run.draw(chunk);
    yield chunk;
  }
}
