/** Timing of work that may be too brief to time once, and that may run in another process. */
import { race, sink, type Work } from "./measure.js";

/** WebAssembly and JavaScript both reach their best code only after some milliseconds of work. */
const WARM_UP_MS = 25;

/** Brief work is repeated until a run takes this long. */
export const RUN_MS = 2;

const ROUNDS = 9;

export interface Timer {
  /** The first results of the work, to show that all contestants compute the same thing. */
  results: number[];
  /** Nanoseconds a value for one run. */
  time(): number | Promise<number>;
}

/** How many results a timer keeps. */
export const CHECKED = 4;

function repeatsIn(milliseconds: number, work: Work): number {
  const end = performance.now() + milliseconds;
  let repeats = 0;
  for (; performance.now() < end; repeats++) sink.total += work();
  return repeats;
}

/** Warms up a function that computes an array of results. */
export function timerOf(compute: () => Float64Array): Timer {
  const first = compute();
  const results = [...first.slice(0, CHECKED)];
  const work = (): number => compute()[0];
  const repeats = Math.ceil((repeatsIn(WARM_UP_MS, work) * RUN_MS) / WARM_UP_MS);
  function run(): number {
    let total = 0;
    for (let i = 0; i < repeats; i++) total += work();
    return total;
  }
  return { results, time: () => race([run], repeats * first.length, 1)[0] };
}

/** The least time of each timer, or NaN where there is none. Runs are interleaved. */
export async function bestTimes(timers: (Timer | undefined)[]): Promise<number[]> {
  const best = timers.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, timer] of timers.entries()) {
      best[i] = Math.min(best[i], (await timer?.time()) ?? NaN);
    }
  }
  return best;
}
