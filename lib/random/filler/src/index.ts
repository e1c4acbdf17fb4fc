/** Deprecated: fills arrays from a sampler that a program has compiled to WebAssembly itself. */
import { BLOCK, INPUT, OUTPUT } from "@ogive/core-simd/layout";
import { loadForeign } from "@ogive/core-simd/load";
import { copy } from "@ogive/core-strided/copy";
import type { Filler } from "@ogive/random-sampler";

interface Module {
  /** Draws `count` values with the parameters `a` and `b`. */
  run(count: number, a: number, b: number): void;
  state: Int32Array;
  output: Float64Array;
}

function load(wasm: string): Module | null {
  const exports = loadForeign<Pick<Module, "run">>(wasm);
  if (!exports) return null;
  const { buffer } = exports.memory;
  const state = new Int32Array(buffer, INPUT, 8);
  return { run: exports.run, state, output: new Float64Array(buffer, OUTPUT, BLOCK) };
}

/**
 * The filler for a compiled sampler, in base64, which is instantiated on first use.
 *
 * @deprecated It keeps working. The library's own samplers fill arrays by derived kernels.
 */
export function filler(wasm: string): Filler {
  let module: Module | null | undefined;
  return (rng, [a, b], array) => {
    if (module === undefined) module = load(wasm);
    if (!module) return false;
    module.state.set(rng.words);
    for (let done = 0; done < array.length; done += BLOCK) {
      const count = Math.min(BLOCK, array.length - done);
      module.run(count, a, b);
      copy(count, module.output, 1, 0, array, 1, done);
    }
    rng.words.set(module.state);
    return true;
  };
}
