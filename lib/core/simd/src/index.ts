/** Deprecated: runs strided calls on WebAssembly that a program has compiled itself. */
import type { Vectorizer } from "@ogive/core-factory";
import { loopOver } from "@ogive/core-strided";
import { inBlocks } from "@ogive/core-strided/blocks";
import { BLOCK, INPUT, OUTPUT, PARAMETERS, SKIPPED } from "./layout.js";
import { loadForeign } from "./load.js";

interface Kernel {
  /** Maps the first `count` inputs, and returns how many indices it has put in `skipped`. */
  run(count: number): number;
  parameters: Float64Array;
  input: Float64Array;
  output: Float64Array;
  skipped: Int32Array;
}

function load(wasm: string): Kernel | undefined {
  const exports = loadForeign<Pick<Kernel, "run">>(wasm);
  if (!exports) return undefined;
  const { buffer } = exports.memory;
  return {
    run: exports.run,
    parameters: new Float64Array(buffer, PARAMETERS),
    input: new Float64Array(buffer, INPUT, BLOCK),
    output: new Float64Array(buffer, OUTPUT, BLOCK),
    skipped: new Int32Array(buffer, SKIPPED, BLOCK),
  };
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
 * @deprecated It keeps working. The library's own kernels are derived from their formulas.
 */
export function simd(
  wasm: string,
  isValid: (...params: number[]) => boolean = () => true,
  ...extra: number[]
): Vectorizer {
  let kernel: Kernel | undefined;
  return (f, params) => {
    const inTurn = loopOver(f);
    if (!isValid(...params)) return inTurn;
    const constants = [...params.slice(0, isValid.length), ...extra];
    return inBlocks(() => {
      kernel ??= load(wasm);
      if (!kernel) return undefined;
      const { run: map, parameters, input, output, skipped } = kernel;
      function run(count: number): void {
        parameters.set(constants);
        for (let i = map(count) - 1; i >= 0; i--) output[skipped[i]] = f(input[skipped[i]]);
      }
      return { input, output, run };
    }, inTurn);
  };
}
