// A run too long to store is cut into chunks. Any thread can summarize any chunk, and the chunks'
// tallies are merged in order, so that the result does not depend on who did what.
import { Calibration, type Findings, mergeFindings } from "./calibration/calibration.js";
import { Estimate, type Observed } from "./estimate.js";
import { exactly } from "./exact/exactly.js";
import { countFor, isData } from "./graph/sets.js";
import { lift, type Operand, type Value } from "./graph/value.js";
import { checkedOptions, MAX_STORED, type Options } from "./options.js";
import { jointStreams } from "./sampling/clashes.js";
import { BLOCK } from "./sampling/kernel/layout.js";
import { plan, type Reader } from "./sampling/plan.js";
import { pass } from "./sampling/samples.js";
import { type Buckets, Sketch } from "@ogive/core-sketch";
import { originFor } from "./summary/origin.js";
import { TailRun } from "./sampling/tails/run.js";
import { checkNumbers, EMPTY, merge, type Tally, tallyOf } from "./summary/tally.js";

const CHUNK = 2 ** 19;

/** The most values that should share a long run. Each has a sketch of a few hundred kB. */
export const MAX_SKETCHED: number = 1024;

/** What one thread has drawn, as data that can be posted to another. */
export interface Progress {
  chunks: { index: number; tallies: Tally[]; findings: Findings }[];
  buckets: Buckets[];
}

/** A run in chunks, which several threads may share. */
export interface LongRun<T = Estimate> {
  /** How many chunks there are. */
  chunks: number;
  draw(chunk: number): void;
  progress(): Progress;
  /** An answer for each value, once each chunk has been drawn here or by one of the others. */
  finish(others: Progress[]): T[];
}

/** Whether a value must be sampled, and more often than can be stored. */
export function needsLongRun(operand: Operand, options: Options): boolean {
  const { samples, exact } = checkedOptions(options);
  const value = lift(operand);
  return countFor([value], samples) > MAX_STORED && !(exact && exactly(value).law);
}

export function observeInChunks(values: Value[], options: Required<Options>): LongRun<Observed> {
  const count = countFor(values, options.samples);
  const streams = jointStreams(options.seed, values);
  const sketches: Sketch[] = [];
  const pilots = values.map(
    (value, i): Reader => ({
      args: [value],
      read: ([block]) => (sketches[i] = new Sketch(originFor(block))),
    }),
  );
  pass(pilots, streams, BLOCK);

  let tallies: Tally[] = [];
  const summaries = values.map(
    (value, i): Reader => ({
      args: [value],
      read([block]) {
        tallies[i] = merge(tallies[i], tallyOf(block));
        sketches[i].add(block);
      },
    }),
  );
  const calibration = new Calibration(count, new TailRun(streams, count));
  const regressions = calibration.regressions(options.exact ? values : []);
  const run = plan([...regressions.readers, ...summaries], streams);
  const chunks: Progress["chunks"] = [];
  return {
    chunks: Math.ceil(count / CHUNK),
    draw(index) {
      tallies = values.map(() => EMPTY);
      run({ start: index * CHUNK, count: Math.min(CHUNK, count - index * CHUNK), round: 0 });
      // The first value is the one that is waited for. The others fail when they are asked about.
      checkNumbers(tallies[0]);
      chunks.push({ index, tallies, findings: regressions.take() });
    },
    progress: () => ({ chunks, buckets: sketches.map((sketch) => sketch.buckets) }),
    finish(others) {
      const all = chunks
        .concat(...others.map((other) => other.chunks))
        .sort((a, b) => a.index - b.index);
      regressions.finish(all.map(({ findings }) => findings).reduce(mergeFindings));
      return values.map((value, i) => {
        for (const { buckets } of others) sketches[i].merge(buckets[i]);
        const tally = all.map((chunk) => chunk.tallies[i]).reduce(merge);
        const fit = options.exact && !isData(value) ? calibration.fitOf(value) : undefined;
        return { tally: () => tally, moments: () => ({ tally, fit }), ...sketches[i].summary() };
      });
    },
  };
}

/**
 * One run of some values of a model, in chunks that threads can share. It needs no memory for samples.
 *
 * @example
 * const run = longRun([model().uniform(0, 2)], { samples: 3e6, exact: false });
 * for (let chunk = 0; chunk < run.chunks; chunk++) run.draw(chunk);
 * run.finish([])[0].mean; // => ~1.00
 */
export function longRun(operands: readonly Operand[], options: Options): LongRun {
  const [values, settings] = [operands.map(lift), checkedOptions(options)];
  const run = observeInChunks(values, settings);
  const count = countFor(values, settings.samples);
  const estimateOf = (observed: Observed, i: number): Estimate =>
    new Estimate(settings.exact ? exactly(values[i]) : {}, observed, count);
  return { ...run, finish: (others) => run.finish(others).map(estimateOf) };
}
