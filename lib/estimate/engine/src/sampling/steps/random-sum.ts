// A sum of a random number of draws. The first is the sample's own, and the others are spares.
import { BLOCK } from "../kernel/layout.js";
import { generator } from "@ogive/random-generator";
import { checkDrawCount } from "../../graph/model.js";
import { countFor, holdsSamples } from "../../graph/sets.js";
import type { ValueOf } from "../../graph/value.js";
import { reportWork } from "../../interrupt.js";
import type { Step, Streams } from "../streams.js";
import { firstSamples, poolOf } from "./pool.js";
import { uniformStep } from "./source.js";
import type { Sampler } from "./spares.js";

/** The most draws for each sample of a block, on average and with those of inner sums. It bounds the time. */
const MAX_DRAWS = 100_000;
let drawn = 0;

function countDraws(counts: Float64Array, round: number): void {
  if (round === 0) drawn = 0;
  for (const count of counts) {
    checkDrawCount(count);
    drawn += count;
  }
  if (drawn <= MAX_DRAWS * BLOCK) return;
  throw new RangeError(
    `a sum of draws is limited to ${MAX_DRAWS.toLocaleString("en-US")} draws a sample, on average`,
  );
}

/** Gives new draws a block at a time, from a uniform number that picks them. */
type Supply = (u: number) => () => Float64Array;

function bySpares(sample: Sampler): Supply {
  return (round) => {
    let start = -BLOCK;
    return () => sample({ start: (start += BLOCK), count: BLOCK, round })[0];
  };
}

/** A sample set has no new draws to give, so its own are picked at random. */
function byResampling(pool: () => Float64Array): Supply {
  const block = new Float64Array(BLOCK);
  return (seed) => {
    const [rng, samples] = [generator({ seed }), pool()];
    return () => {
      reportWork(BLOCK);
      for (let i = 0; i < BLOCK; i++)
        block[i] = samples[Math.floor(rng.uniform() * samples.length)];
      return block;
    };
  };
}

/** So many samples stand for what is built on a sample set, or a whole number of times that set's. */
const POOLED = 2 ** 15;

/**
 * @param sample - samples what is summed
 * @param onSpare - is told each spare, with the place in the block of the sum that takes it
 */
export function randomSumStep(
  node: ValueOf<"randomSum">,
  streams: Streams,
  sample: Sampler,
  onSpare?: (x: number, i: number) => void,
): Step {
  const each = node.args[1];
  const isResampled = holdsSamples(each);
  const pool = (): Float64Array =>
    poolOf(node, streams, () => firstSamples([each], sample, countFor([each], POOLED))[0]);
  const supply = isResampled ? byResampling(pool) : bySpares(sample);
  const drawUniforms = uniformStep(streams(node));
  return (span, out, [counts, firsts]) => {
    countDraws(counts, span.round);
    drawUniforms({ ...span, count: 1 }, out, []);
    const next = supply(out[0]);
    let spares = firsts;
    let at = BLOCK;
    for (let i = 0; i < span.count; i++) {
      const own = isResampled ? 0 : Math.min(counts[i], 1);
      let sum = own && firsts[i];
      for (let k = own; k < counts[i]; k++) {
        if (at === BLOCK) [spares, at] = [next(), 0];
        onSpare?.(spares[at], i);
        sum += spares[at++];
      }
      out[i] = sum;
    }
  };
}
