// A truncation keeps each sample that is in range, so that it stays linked to its sources, and
// replaces the others by draws from the conditional distribution.
import { BLOCK } from "@ogive/core-simd/layout";
import { uniformStep } from "./draw.js";
import { exactly } from "./exact.js";
import { bottomUp } from "./graph.js";
import type { Span, Step } from "./streams.js";
import type { Value, ValueOf } from "./value.js";

/** Rejection gives up after this many draws in a row outside the range. */
const MAX_MISSES = 1e6;

/** A search that has been this unlucky in one block gives up too, which bounds the time. */
const MAX_TRIES = 2e7;

/** How many truncations without an exact law are nested here. */
const depthOf = bottomUp((node: Value, depths: number[]): number => {
  const own = node.kind === "truncate" && !exactly(node).law ? 1 : 0;
  return own + depths.reduce((a, b) => Math.max(a, b), 0);
});

/**
 * Rejection within rejection takes exponential time. So a deep truncation takes its replacements
 * from the samples that its block has kept, and needs the whole block.
 */
export function resamples(node: Value): boolean {
  return node.kind === "truncate" && depthOf(node) > 2 && !exactly(node).law;
}

function tooNarrow({ low, high }: ValueOf<"truncate">): RangeError {
  return new RangeError(`too few samples fall between ${low} and ${high} to truncate there`);
}

/** Gives a replacement, from the uniform number of the sample that it replaces. */
type Replacer = (u: number) => number;

export function truncationStep(
  node: ValueOf<"truncate">,
  key: Int32Array,
  sampleWhole: (span: Span) => Float64Array,
): Step {
  const { law } = exactly(node);
  const isKept = (x: number): boolean => x >= node.low && x <= node.high;
  const drawUniforms = uniformStep(key);

  /** Searches a round of spare draws, which the block's first uniform number picks. */
  function byRejection(round: number): Replacer {
    const span = { round, start: Math.floor(round * 2 ** 31), count: 0 };
    let spares: Float64Array;
    let [at, tries] = [0, 0];
    return () => {
      for (let misses = 0; misses < MAX_MISSES && tries++ < MAX_TRIES; misses++) {
        if (at === span.count) {
          span.start += span.count;
          span.count = Math.min(2 * span.count + 16, BLOCK);
          [spares, at] = [sampleWhole(span), 0];
        }
        if (isKept(spares[at++])) return spares[at - 1];
      }
      throw tooNarrow(node);
    };
  }

  function replacerFor(whole: Float64Array, firstUniform: number): Replacer {
    if (law) return (u) => law.draw(u);
    if (!resamples(node)) return byRejection(firstUniform);
    const kept = whole.filter(isKept);
    if (kept.length === 0) throw tooNarrow(node);
    return (u) => kept[Math.floor(u * kept.length)];
  }

  return (span, out, [whole]) => {
    drawUniforms(span, out, []);
    const replace = replacerFor(whole, out[0]);
    for (let i = 0; i < span.count; i++) out[i] = isKept(whole[i]) ? whole[i] : replace(out[i]);
  };
}
