/** Runs the estimation engine's long runs on worker threads, in bounded memory. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import {
  checkedOptions,
  constant,
  type Estimate,
  estimate,
  longRun,
  MAX_THREADS,
  type Operand,
  type Options,
  type Progress,
  serialize,
  type Value,
  walk,
} from "@ogive/estimate-engine";
import { type Job, work } from "./job.js";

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
  const settings = checkedOptions(options);
  const { threads = Math.min(availableParallelism(), 8), onProgress, signal } = options;
  if (!(Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS)) {
    throw new RangeError(`threads must be a whole number from 1 to ${MAX_THREADS}, not ${threads}`);
  }
  const run = longRun(operand, settings);
  if (!run) return estimate(operand, settings);

  const values: Value[] = [typeof operand === "number" ? constant(operand) : operand];
  const next = new Int32Array(new SharedArrayBuffer(4));
  const canTravel = walk(values).every(({ kind }) => kind !== "law");
  const workers = Array.from({ length: canTravel ? threads - 1 : 0 }, () => {
    const workerData: Job = { saved: serialize(values), options: settings, next };
    return new Worker(new URL("worker.js", import.meta.url), { workerData, execArgv: [] });
  });
  const reports = workers.map(
    async (worker): Promise<{ drawn: number; progress: Progress }> =>
      (await once(worker, "message"))[0],
  );
  // A failure is met below, if that worker's chunks turn out to be needed.
  for (const report of reports) report.catch(() => {});
  try {
    let left = run.chunks;
    for (const chunk of work(run, next)) {
      left--;
      onProgress?.((chunk + 1) / run.chunks);
      await setImmediate();
      signal?.throwIfAborted();
    }
    const others: Progress[] = [];
    for (const report of reports) {
      if (left === 0) break;
      const { drawn, progress } = await report;
      left -= drawn;
      others.push(progress);
    }
    return run.finish(others);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
