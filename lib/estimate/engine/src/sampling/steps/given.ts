// A condition keeps each sample in which it holds, and replaces the others. The replacements depend
// on the condition alone, so that values under one condition stay in line with each other.
import { generator } from "@ogive/random-generator";
import type { Distribution } from "../../exact/distribution.js";
import { formOf } from "../../exact/forms.js";
import { holdsSamples } from "../../graph/sets.js";
import type { Value, ValueOf } from "../../graph/value.js";
import { walk } from "../../graph/walk.js";
import { BLOCK } from "../kernel/layout.js";
import { keyIn, type Span, type Step, type Streams } from "../streams.js";
import { firstSamples, poolOf, poolSize } from "./pool.js";
import { uniformStep } from "./source.js";
import { beginBlock, isDeep, mayDraw, type Sampler } from "./spares.js";

/** Under a rarer condition, a known distribution is drawn from rather than searched for. */
const RARE = 0.01;

/** The search stops when it has drawn this many spares for each find, with a few finds' grace. */
const [MAX_SPARES_PER_FIND, GRACE] = [4000, 32];

const [POOLED, FEWEST_POOLED] = [2 ** 15, 10];

/** A round that no spare draw has. */
const OWN_ROUND = -1;

/** For a block, gives the replacement of each sample that needs one, in order. */
type Replacer = (span: Span) => (i: number) => number;

function byLaw(node: Value, law: Distribution, streams: Streams): Replacer {
  const source = walk([node]).find((each) => "id" in each && each.kind !== "group");
  const drawUniforms = uniformStep(keyIn(streams(source as ValueOf<"source">), OWN_ROUND));
  const uniforms = new Float64Array(BLOCK);
  return (span) => {
    drawUniforms(span, uniforms, []);
    return (i) => law.draw(uniforms[i]);
  };
}

function byRejection(sample: Sampler): Replacer {
  return ({ start, round }) => {
    const spares = {
      start: 0,
      count: BLOCK,
      round: generator({ seed: round, stream: start }).uniform(),
    };
    let [xs, truths]: Float64Array[] = [];
    let [at, found] = [BLOCK, 0];
    return () => {
      do {
        if (at < BLOCK) continue;
        if (!mayDraw(BLOCK) || spares.start > MAX_SPARES_PER_FIND * (found + GRACE)) {
          throw new RangeError(
            `the condition is too rare to sample: it held in ${found} of ${spares.start.toLocaleString("en-US")} draws`,
          );
        }
        [xs, truths] = sample(spares);
        spares.start += BLOCK;
        at = 0;
      } while (truths[at++] !== 1);
      found++;
      return xs[at - 1];
    };
  };
}

/** A sample set has no spares to give, so the samples that are kept are used again, in turn. */
function byPool(node: Value, streams: Streams, sample: Sampler): Replacer {
  function kept(): Float64Array {
    const [xs, truths] = firstSamples(node.args, sample, poolSize(node.args, POOLED));
    const pool = xs.filter((_, i) => truths[i] === 1);
    // A short list is data, in which every sample counts.
    if (pool.length >= Math.min(FEWEST_POOLED, xs.length / 100)) return pool;
    throw new RangeError(
      `the condition is too rare to sample: it held in ${pool.length} of ${xs.length.toLocaleString("en-US")} samples`,
    );
  }
  return ({ start }) => {
    const pool = poolOf(node, streams, kept);
    // Steps of the golden ratio cover the pool evenly, even if it is sorted.
    let turn = start;
    return () => pool[Math.floor(((turn++ * 0.6180339887498949) % 1) * pool.length)];
  };
}

/** Where a conditioned value's replacements come from. Only by rejection are they those of other values. */
export function methodOf(node: Value): "law" | "pool" | "rejection" {
  if (holdsSamples(node)) return "pool";
  const { mean: chance = 1 } = formOf(node.args[1]);
  if (formOf(node).distribution && chance < RARE) return "law";
  return isDeep(node) ? "pool" : "rejection";
}

function replacerOf(node: Value, streams: Streams, sample: Sampler): Replacer {
  const method = methodOf(node);
  if (method === "law") return byLaw(node, formOf(node).distribution as Distribution, streams);
  return method === "pool" ? byPool(node, streams, sample) : byRejection(sample);
}

/** @param sample - samples the value and the condition */
export function givenStep(node: Value, streams: Streams, sample: Sampler): Step {
  const replacer = replacerOf(node, streams, sample);
  return (span, out, [xs, truths]) => {
    beginBlock(span);
    const replace = replacer(span);
    for (let i = 0; i < span.count; i++)
      out[i] = truths[i] === 1 ? xs[i] : truths[i] === 0 ? replace(i) : NaN;
  };
}
