/** Runs strided calls on a WebAssembly SIMD kernel, or in JavaScript where there is none. */
import type { Vectorizer } from "@ogive/core-factory";
import { type Input, loopOver } from "@ogive/core-strided";
import { copy } from "./copy.js";
import { instantiate } from "./instantiate.js";
import { BLOCK, INPUT, OUTPUT, PARAMETERS, SKIPPED } from "./layout.js";

interface Kernel {
  /** Maps the first `count` inputs, and returns how many indices it has put in `skipped`. */
  run(count: number): number;
  parameters: Float64Array;
  input: Float64Array;
  output: Float64Array;
  skipped: Int32Array;
}

function load(wasm: string): Kernel | null {
  const exports = instantiate<Pick<Kernel, "run">>(wasm);
  if (!exports) return null;
  const { buffer } = exports.memory;
  return {
    run: exports.run,
    parameters: new Float64Array(buffer, PARAMETERS),
    input: new Float64Array(buffer, INPUT, BLOCK),
    output: new Float64Array(buffer, OUTPUT, BLOCK),
    skipped: new Int32Array(buffer, SKIPPED, BLOCK),
  };
}

function shareMemory(x: Input, y: Input): boolean {
  if (!ArrayBuffer.isView(x) || !ArrayBuffer.isView(y) || x.buffer !== y.buffer) return false;
  return x.byteOffset < y.byteOffset + y.byteLength && y.byteOffset < x.byteOffset + x.byteLength;
}

/**
 * The vectorizer for a compiled kernel, which is instantiated on first use.
 *
 * A kernel covers the usual range of its function and gives NaN elsewhere. The scalar function
 * fills those in, so that edge cases are written once.
 *
 * @param wasm - the kernel, in base64
 * @param isValid - whether the kernel may run with these parameters
 * @param extra - constants that the kernel reads after the parameters
 */
export function simd(
  wasm: string,
  isValid: (...params: number[]) => boolean = () => true,
  ...extra: number[]
): Vectorizer {
  let kernel: Kernel | null | undefined;
  return (f, params) => {
    const inTurn = loopOver(f);
    if (!isValid(...params)) return inTurn;
    const constants = [...params.slice(0, isValid.length), ...extra];
    return (N, x, strideX, offsetX, y, strideY, offsetY) => {
      if (kernel === undefined) kernel = load(wasm);
      // A block is read before it is written, so a result cannot feed a later value.
      const feedsBack =
        x === y ? strideX !== strideY || offsetX !== offsetY || strideX === 0 : shareMemory(x, y);
      if (!kernel || feedsBack) return inTurn(N, x, strideX, offsetX, y, strideY, offsetY);
      const { run, parameters, input, output, skipped } = kernel;
      for (let i = 0; i < constants.length; i++) parameters[i] = constants[i];
      for (let done = 0; done < N; done += BLOCK) {
        const count = Math.min(BLOCK, N - done);
        copy(count, x, strideX, offsetX + done * strideX, input, 1, 0);
        for (let i = run(count) - 1; i >= 0; i--) output[skipped[i]] = f(input[skipped[i]]);
        copy(count, output, 1, 0, y, strideY, offsetY + done * strideY);
      }
    };
  };
}
