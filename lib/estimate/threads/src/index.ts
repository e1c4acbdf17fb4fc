/** Runs the estimation engine's long runs on worker threads, in bounded memory. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import {
  estimate,
  exactly,
  type Operand,
  type Options,
  serialize,
  walk,
} from "@ogive/estimate-engine";
import { Estimate } from "@ogive/estimate-engine/estimate";
import {
  checkedOptions,
  countFor,
  MAX_STORED,
  MAX_THREADS,
} from "@ogive/estimate-engine/estimator";
import { startRun } from "@ogive/estimate-engine/run";
import { checkCount } from "@ogive/estimate-engine/samples";
import { merge, type Tally } from "@ogive/estimate-engine/tally";
import { lift } from "@ogive/estimate-engine/value";
import { type Job, type Report, work } from "./job.js";

export interface ThreadOptions extends Options {
  /** How many threads to use, this one included: by default one for each core, up to 8. */
  threads?: number;
  /** Is called now and then with the share of the run that is done. */
  onProgress?(share: number): void;
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/**
 * Gives what the engine's `estimate` gives, to the last bit, with the sampling shared among threads.
 * A run that is short enough to store, or that has a source from `fromLaw`, stays on this thread.
 *
 * @param operand - the value
 * @param options - those of `estimate`, and `threads`, `onProgress` and `signal`
 * @example
 * (await estimateInThreads(2, { samples: 3e6, exact: false, threads: 1 })).mean; // => 2
 */
export async function estimateInThreads(
  operand: Operand,
  options: ThreadOptions = {},
): Promise<Estimate> {
  const { samples, seed, exact } = checkedOptions(options);
  const { threads = Math.min(availableParallelism(), 8), onProgress, signal } = options;
  checkCount("threads", threads, 1, MAX_THREADS);
  const value = lift(operand);
  const known = exact ? exactly(value) : {};
  const count = countFor(value, samples);
  if (known.law || count <= MAX_STORED) return estimate(value, options);

  const next = new Int32Array(new SharedArrayBuffer(4));
  const canTravel = walk([value]).every(({ kind }) => kind !== "law");
  const workers = Array.from({ length: canTravel ? threads - 1 : 0 }, () => {
    const workerData: Job = { saved: serialize([value]), count, seed, next };
    return new Worker(new URL("worker.js", import.meta.url), { workerData, execArgv: [] });
  });
  const reports = workers.map(
    async (worker): Promise<Report> => (await once(worker, "message"))[0],
  );
  // A failure is met below, if that worker's chunks turn out to be needed.
  for (const report of reports) report.catch(() => {});
  try {
    const run = startRun(value, count, seed);
    const tallies = new Map<number, Tally>();
    for (const [chunk, tally] of work(run, next)) {
      tallies.set(chunk, tally);
      onProgress?.((chunk + 1) / run.chunks);
      await setImmediate();
      signal?.throwIfAborted();
    }
    for (const pending of reports) {
      if (tallies.size === run.chunks) break;
      const report = await pending;
      for (const entry of report.tallies) tallies.set(...entry);
      run.sketch.merge(report.buckets);
    }
    const inOrder = [...tallies].sort(([a], [b]) => a - b).map(([, tally]) => tally);
    const tally = inOrder.reduce(merge);
    return new Estimate(known, { tally: () => tally, ...run.sketch.summary() }, count);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
