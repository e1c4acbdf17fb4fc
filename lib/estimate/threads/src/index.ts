/** Runs the estimation engine's long runs on worker threads, in bounded memory. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { gunzipSync } from "node:zlib";
import { pickOptions, unlessIndex } from "@ogive/core-domain/lenient";
import { checkOptions } from "@ogive/core-domain/options";
import {
  checkedOptions,
  constant,
  type Estimate,
  estimator,
  longRun,
  MAX_THREADS,
  needsLongRun,
  type Operand,
  type Options,
  type Progress,
  type Saved,
  serialize,
  type Value,
} from "@ogive/estimate-engine";
import { type Job, work } from "./job.js";
import { WORKER_CODE } from "./worker-code.js";

const OPTIONS = ["samples", "seed", "exact", "threads", "onProgress", "signal"];

export interface ThreadOptions extends Options {
  /** How many threads to use, this one included: by default one for each core, up to 8. */
  threads?: number;
  /** Is called now and then with the share of the run that is done. */
  onProgress?(share: number): void;
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** The values as data, unless they have a source from `fromLaw`, since functions cannot be posted. */
function postable(values: Value[]): Saved | undefined {
  try {
    return serialize(values);
  } catch {
    return undefined;
  }
}

function startWorkers(count: number, workerData: Job): Worker[] {
  const code = gunzipSync(Buffer.from(WORKER_CODE, "base64")).toString();
  const options = { eval: true, workerData, execArgv: [] };
  return Array.from({ length: count }, () => new Worker(code, options));
}

async function runInThreads(
  values: Value[],
  threads: number,
  settings: Required<Options>,
  { onProgress, signal }: ThreadOptions,
): Promise<Estimate[]> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const saved = threads > 1 && WORKER_CODE ? postable(values) : undefined;
  const workers = saved ? startWorkers(threads - 1, { saved, options: settings, next }) : [];
  const reports = workers.map(
    async (worker): Promise<Progress> => (await once(worker, "message"))[0],
  );
  // A failure is met below, if that worker's chunks turn out to be needed.
  for (const report of reports) report.catch(() => {});
  try {
    const run = longRun(values, settings);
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
      const progress = await report;
      left -= progress.chunks.length;
      others.push(progress);
    }
    return run.finish(others);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

/**
 * Estimates values of one model in one run, which computes what they share once.
 *
 * @param operands - the values
 * @param options - those of `estimateInThreads`
 */
export async function estimateAllInThreads(
  operands: readonly Operand[],
  options: ThreadOptions = {},
): Promise<Estimate[]> {
  checkOptions(options, OPTIONS);
  const { samples, seed, exact, threads = Math.min(availableParallelism(), 8) } = options;
  const settings = checkedOptions({ samples, seed, exact });
  if (!(Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS)) {
    throw new RangeError(`threads must be a whole number from 1 to ${MAX_THREADS}, not ${threads}`);
  }
  const values = operands.map((x) => (typeof x === "number" ? constant(x) : x));
  const long = [...new Set(values)].filter((value) => needsLongRun(value, settings));
  const estimates = long.length > 0 ? await runInThreads(long, threads, settings, options) : [];
  const found = new Map(long.map((value, i) => [value, estimates[i]]));
  const { estimate } = estimator(settings);
  return values.map((value) => found.get(value) ?? estimate(value));
}

/**
 * Gives what the engine's `estimate` gives, to the last bit, with the sampling shared among threads.
 * A run that is short enough to store, or that has a source from `fromLaw` or a family of your own, stays on this thread.
 *
 * @param operand - the value
 * @param options - those of `estimate`, and `threads`, `onProgress` and `signal`
 * @example
 * (await estimateInThreads(2, { samples: 3e6, exact: false, threads: 1 })).mean; // => 2
 */
export async function estimateInThreads(
  operand: Operand,
  options?: ThreadOptions,
): Promise<Estimate> {
  return (await estimateAllInThreads([operand], pickOptions(unlessIndex(options), OPTIONS)))[0];
}
