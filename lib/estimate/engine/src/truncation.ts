// A truncation keeps each sample that is in range, so that it stays linked to its sources, and
// replaces the others by draws from the conditional distribution.
import { BLOCK } from "@ogive/core-simd/layout";
import { exactly } from "./exact.js";
import { bottomUp } from "./graph.js";
import { seek } from "./portable.js";
import { keyIn, type Span, type Step } from "./streams.js";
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

/** Gives the replacement for the sample at a place in the span. */
type Replacer = (place: number) => number;

export function truncationStep(
  node: ValueOf<"truncate">,
  key: Int32Array,
  sampleWhole: (span: Span) => Float64Array,
): Step {
  const { law } = exactly(node);
  const isKept = (x: number): boolean => x >= node.low && x <= node.high;

  function byRejection(start: number, own: Int32Array): Replacer {
    const rng = seek(own, start);
    const span = {
      round: rng.uniform(),
      start: BLOCK * Math.floor(rng.uniform() * 2 ** 20),
      count: 0,
    };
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

  function replacerFor(span: Span, whole: Float64Array): Replacer {
    const own = keyIn(key, span.round);
    const uniformAt = (place: number): number => seek(own, span.start + place).uniform();
    if (law) return (place) => law.draw(uniformAt(place));
    if (!resamples(node)) return byRejection(span.start, own);
    const kept = whole.filter(isKept);
    if (kept.length === 0) throw tooNarrow(node);
    return (place) => kept[Math.floor(uniformAt(place) * kept.length)];
  }

  return (span, out, [whole]) => {
    let replace: Replacer | undefined;
    for (let i = 0; i < span.count; i++) {
      out[i] = isKept(whole[i]) ? whole[i] : (replace ??= replacerFor(span, whole))(i);
    }
  };
}
