import { copy } from "./copy.js";
import type { Input, Loop } from "./index.js";

/** WebAssembly that maps a block of values from one part of its memory to another. */
export interface BlockMap {
  input: Float64Array;
  output: Float64Array;
  /** Maps the first `count` inputs, which follow `done` others. */
  run(count: number, done: number): void;
}

function shareMemory(x: Input, y: Input): boolean {
  if (!ArrayBuffer.isView(x) || !ArrayBuffer.isView(y) || x.buffer !== y.buffer) return false;
  return x.byteOffset < y.byteOffset + y.byteLength && y.byteOffset < x.byteOffset + x.byteLength;
}

/** The loop that works block by block, or is `scalarLoop` if `load` gives no map. */
export function inBlocks(load: () => BlockMap | undefined, scalarLoop: Loop): Loop {
  let map: BlockMap | undefined;
  return (N, x, strideX, offsetX, y, strideY, offsetY) => {
    // A block is read before it is written, so a result cannot feed a later value.
    const feedsBack =
      x === y ? strideX !== strideY || offsetX !== offsetY || strideX === 0 : shareMemory(x, y);
    map ??= load();
    if (!map || feedsBack) return scalarLoop(N, x, strideX, offsetX, y, strideY, offsetY);
    const { input, output, run } = map;
    for (let done = 0; done < N; done += input.length) {
      const count = Math.min(input.length, N - done);
      copy(count, x, strideX, offsetX + done * strideX, input, 1, 0);
      run(count, done);
      copy(count, output, 1, 0, y, strideY, offsetY + done * strideY);
    }
  };
}
