/** Speeds up a costly monotone function over a long array, by piecewise polynomial interpolation. */
import { bound, type Shortcut } from "@ogive/core-factory";
import { type Input, type Loop, loopOver, type Scalar } from "@ogive/core-strided";
import { type BlockMap, inBlocks } from "@ogive/core-strided/blocks";
import { withMap } from "./evaluate.js";
import { BLOCK, MAX_CELLS } from "./layout.js";
import { type Grid, pieceTableOf } from "./table.js";

const MIN_LENGTH = 5120;

/** A piece costs a dozen calls to fit, so even the narrowest should serve many more values. */
const VALUES_PER_CELL = 80;

/** Cells for the range that holds about 99% of the values, from an even sample of them. */
function gridFor(N: number, x: Input, stride: number, offset: number): Grid | undefined {
  const sample = new Float64Array(509)
    .map((_, i) => x[offset + Math.floor((i * N) / 509) * stride])
    .filter(Number.isFinite)
    .sort();
  const [low, high] = [sample[1], sample[sample.length - 2]];
  // With a power of two for the scale, and few enough bits in the ends, every node is exact.
  const scale =
    2 ** Math.round(Math.log2(Math.min(N / VALUES_PER_CELL, MAX_CELLS / 2) / (high - low)));
  if (!(scale > 1e-280 && scale < 1e280 && Math.max(-low, high) * scale < 2 ** 40))
    return undefined;
  const first = Math.floor(low * scale) - 1;
  return { scale, first, cells: Math.ceil(high * scale) - first + 1 };
}

/** The same map, with `exact` working out the values that it leaves as NaN. */
function withFallback({ input, output, run }: BlockMap, exact: Loop): BlockMap {
  const places = new Int32Array(BLOCK);
  return {
    input,
    output,
    run(count, done): void {
      run(count, done);
      let missed = 0;
      for (let i = 0; i < count; i++) {
        if (!Number.isNaN(output[i])) continue;
        input[missed] = input[i];
        places[missed++] = i;
      }
      if (missed > 0) exact(missed, input, 1, 0, input, 1, 0);
      for (let i = 0; i < missed; i++) output[places[i]] = input[i];
    },
  };
}

function interpolated(exact: Loop): Loop {
  return (N, x, strideX, offsetX, y, strideY, offsetY) => {
    const grid = N >= MIN_LENGTH && gridFor(N, x, strideX, offsetX);
    if (!grid) return exact(N, x, strideX, offsetX, y, strideY, offsetY);
    withMap(pieceTableOf(exact, grid), (map) => {
      const loop = inBlocks(() => withFallback(map, exact), exact);
      loop(N, x, strideX, offsetX, y, strideY, offsetY);
    });
  };
}

/**
 * The loop for a monotone `f`. On a long array it interpolates over the usual range of the
 * input, and keeps the pieces that match `f` at two further points. All other values are from `f`.
 */
export function piecewise(f: Scalar): Loop {
  return interpolated(loopOver(f));
}

/** The same factory of a monotone function, with `piecewise` in front of its own loop. */
export const interpolating: Shortcut =
  (factory) =>
  (...params) => {
    const f = factory(...params);
    return bound(f, interpolated(f.ndarray));
  };

/**
 * Another name for `interpolating`.
 *
 * @deprecated
 */
export const fitting: Shortcut = (factory) => interpolating(factory);
