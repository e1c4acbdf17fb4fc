// A truncation keeps each sample that is in range, so that it stays linked to its sources, and
// replaces the others by draws from the conditional distribution.
import { exactly } from "../../exact/exactly.js";
import type { Value, ValueOf } from "../../graph/value.js";
import { copyBlock, kernel } from "../kernel/kernel.js";
import { BLOCK } from "../kernel/layout.js";
import type { Span, Step } from "../streams.js";
import { isLeaf } from "./mixture.js";
import { drawOf, type Source, uniformStep } from "./source.js";
import { beginBlock, isDeep, mayDraw, type Sampler } from "./spares.js";

/** Whether it takes its replacements from the samples that its block has kept, and so needs them all. */
export function resamples(node: Value): boolean {
  return node.kind === "truncate" && (node.reuses || isDeep(node)) && !exactly(node).law;
}

/** A truncation that reuses samples draws spares until a block has this many to reuse. */
const FEWEST_REUSED = 64;

function tooNarrow({ low, high }: ValueOf<"truncate">): RangeError {
  return new RangeError(`too few samples fall between ${low} and ${high} to truncate there`);
}

/** A draw costs far less than a quantile, which is left for the samples that miss this many times. */
const MAX_REDRAWS = 10;

/** Draws a source again, in `samples`, wherever it is out of range. */
function redrawer(
  source: Source,
  low: number,
  high: number,
  key: Int32Array,
): (span: Span, samples: Float64Array) => void {
  const draw = drawOf(source, key);
  const { places, output } = kernel();
  return ({ start, count, round }, samples) => {
    let missed = 0;
    for (let i = 0; i < count; i++) {
      places[missed] = i;
      missed += Number(samples[i] < low) | Number(samples[i] > high);
    }
    for (let tries = 1; tries <= MAX_REDRAWS && missed > 0; tries++) {
      draw({ start, count, round: round + tries }, missed, []);
      const drawn = missed;
      missed = 0;
      for (let j = 0; j < drawn; j++) {
        samples[places[j]] = output[j];
        places[missed] = places[j];
        missed += Number(output[j] < low) | Number(output[j] > high);
      }
    }
  };
}

/** Gives a replacement, from the uniform number of the sample that it replaces. */
type Replacer = (u: number) => number;

export function truncationStep(
  node: ValueOf<"truncate">,
  key: Int32Array,
  sampleWhole: Sampler,
): Step {
  const { law } = exactly(node);
  const isKept = (x: number): boolean => x >= node.low && x <= node.high;
  const drawUniforms = uniformStep(key);
  const [source] = node.args;
  const redraw = isLeaf(source) ? redrawer(source, node.low, node.high, key) : undefined;
  let uniforms: Float64Array | undefined;

  /** Searches a round of spare draws, which the block's first uniform number picks. */
  function byRejection(round: number): Replacer {
    const span = { round, start: Math.floor(round * 2 ** 31), count: 0 };
    let spares: Float64Array;
    let at = 0;
    return () => {
      do {
        if (at < span.count) continue;
        span.start += span.count;
        span.count = Math.min(2 * span.count + 16, BLOCK);
        if (!mayDraw(span.count)) throw tooNarrow(node);
        [spares, at] = [sampleWhole(span)[0], 0];
      } while (!isKept(spares[at++]));
      return spares[at - 1];
    };
  }

  function replacerFor(whole: Float64Array, firstUniform: number): Replacer {
    if (law) return (u) => law.draw(u);
    if (!resamples(node)) return byRejection(firstUniform);
    const kept: number[] = [];
    for (let i = 0; i < whole.length; i++) if (isKept(whole[i])) kept.push(whole[i]);
    if (!isDeep(node)) {
      const spare = byRejection(firstUniform);
      while (kept.length < FEWEST_REUSED) kept.push(spare(0));
    }
    if (kept.length === 0) throw tooNarrow(node);
    if (!node.reuses) return (u) => kept[Math.floor(u * kept.length)];
    // Taking them in turn gives each the same weight.
    let turn = Math.floor(firstUniform * kept.length);
    return () => kept[turn++ % kept.length];
  }

  return (span, out, [whole]) => {
    beginBlock(span);
    copyBlock(whole, out, span.count);
    redraw?.(span, out);
    let replace: Replacer | undefined;
    for (let i = 0; i < span.count; i++) {
      if (isKept(out[i])) continue;
      uniforms ??= new Float64Array(out.length);
      if (!replace) drawUniforms(span, uniforms, []);
      replace ??= replacerFor(whole, uniforms[0]);
      out[i] = replace(uniforms[i]);
    }
  };
}
