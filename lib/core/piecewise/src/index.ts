/** Speeds up a costly monotone function over a long array, by fitting polynomials piece by piece. */
import { type Input, type Loop, loopOver, type Scalar } from "@ogive/core-strided";
import { fitCell, NODES, TERMS } from "./cell.js";

/** A cell costs a dozen calls to fit, so it should serve many more values than that. */
const VALUES_PER_CELL = 160;
const MIN_CELLS = 32;
const MAX_CELLS = 2048;

const [UNTRIED, FITTED, REFUSED] = [0, 1, 2];

/** The range that holds about 99% of the values, from an even sample of them. */
function usualRange(N: number, x: Input, stride: number, offset: number): [number, number] {
  const pick = (_: unknown, i: number): number => x[offset + Math.floor((i * N) / 509) * stride];
  const sample = Float64Array.from({ length: 509 }, pick).filter(Number.isFinite).toSorted();
  return [sample[2], sample[sample.length - 3]];
}

/**
 * The loop for a monotone `f`. On a long array it cuts the usual range of the input into equal
 * cells, and fits each on first use. A fit is kept only if it matches `f` to a relative 1e-14.
 * Every other value comes from `f` itself.
 */
export function piecewise(f: Scalar): Loop {
  const inTurn = loopOver(f);
  return (N, x, strideX, offsetX, y, strideY, offsetY) => {
    const wanted = Math.min(N / VALUES_PER_CELL, MAX_CELLS);
    const [low, high] = wanted < MIN_CELLS ? [0, 0] : usualRange(N, x, strideX, offsetX);
    // With a power of two for the width, and few enough bits in the ends, every node is exact.
    const width = 2 ** Math.round(Math.log2((high - low) / wanted));
    if (!(width > 1e-280 && width < 1e280 && Math.max(-low, high) < width * 2 ** 40)) {
      return inTurn(N, x, strideX, offsetX, y, strideY, offsetY);
    }
    const first = Math.floor(low / width);
    const states = new Uint8Array(Math.ceil(high / width) - first);
    const table = new Float64Array(states.length * (TERMS + 2));
    const perWidth = 1 / width;
    for (let i = 0; i < N; i++) {
      const value = x[offsetX + i * strideX];
      const start = Math.floor(value * perWidth);
      const cell = start - first;
      const isInside = cell >= 0 && cell < states.length;
      if (isInside && states[cell] === UNTRIED) {
        const row = table.subarray(cell * (TERMS + 2));
        states[cell] = fitCell((t) => f((start + t) * width), row) ? FITTED : REFUSED;
      }
      if (isInside && states[cell] === FITTED) {
        const t = value * perWidth - start;
        const row = (cell | 0) * (TERMS + 2);
        let sum = table[row + TERMS - 1];
        for (let k = TERMS - 2; k >= 0; k--) sum = sum * (t - NODES[k]) + table[row + k];
        // Kept between the values at the cell's ends, a probability cannot pass 1.
        const least = table[row + TERMS];
        const most = table[row + TERMS + 1];
        y[offsetY + i * strideY] = sum < least ? least : sum > most ? most : sum;
      } else y[offsetY + i * strideY] = f(value);
    }
  };
}
