// Runs the kernels that the build derives from scalar functions.
import { inBlocks } from "./blocks.js";
import { FIRST_ARGUMENT, PITCH, RESULT, ROWS } from "./columns.js";
import { copy } from "./copy.js";
import { expand } from "./expand.js";
import type { Input, Loop } from "./index.js";
import { sharedMemory } from "./memory.js";
import { KERNELS } from "./regions.js";
import { instantiate } from "./wasm.js";

/**
 * Fills the first `count` rows of the results, and says whether it may have left some as NaN. The
 * parameters are read from the first two rows, unless they are given `perRow`.
 */
export type Run = (count: number, perRow: boolean) => number;

/** Compiles on first use. It gives undefined where SIMD is missing, forbidden or faulty. */
export type Kernel = () => Run | undefined;

let memory: WebAssembly.Memory;
const columns: Float64Array[] = [];

/** A column of the kernels' region, once one has been compiled. */
export function column(index: number): Float64Array {
  return (columns[index] ??= new Float64Array(memory.buffer, index * PITCH, ROWS));
}

function compile(program: string): Run | undefined {
  const [bytes, list] = expand(program);
  const exports = instantiate<{ run(size: number, perRow: number): number }>(
    bytes,
    () => (memory ??= sharedMemory(KERNELS, PITCH)),
  );
  if (!exports) return undefined;
  const { run } = exports;
  const constants = new Float64Array(list);
  return (count, perRow) => {
    // Another kernel, of any copy of the library, may have run since.
    column(0).set(constants);
    return run(8 * count, perRow ? -1 : 0);
  };
}

export function kernelOf(program: string | undefined): Kernel {
  let run: Run | undefined;
  return () => {
    if (program) run = compile(program);
    program = undefined;
    return run;
  };
}

/**
 * The loop for `f(x, ...params)` on its kernel. A parameter is a number, or an array with a value
 * for each step. A kernel leaves its rare cases as NaN, and `f` itself works those out.
 */
export function kernelLoop(
  kernel: Kernel,
  f: (...args: number[]) => number,
  params: (number | Input)[],
  scalarLoop: Loop,
): Loop {
  const perRow = params.some((param) => typeof param !== "number");
  return inBlocks(() => {
    const compiled = kernel();
    if (!compiled) return undefined;
    const output = column(RESULT);
    const [input, a, b, c, d] = [0, 1, 2, 3, 4].map((i) => column(FIRST_ARGUMENT + i));
    function run(count: number, done: number): void {
      params.forEach((param, i) => {
        const values = column(FIRST_ARGUMENT + 1 + i);
        if (typeof param !== "number") copy(count, param, 1, done, values, 1, 0);
        else if (perRow) values.fill(param);
        else values[0] = values[1] = param;
      });
      if (!compiled?.(count, perRow)) return;
      for (let i = 0; i < count; i++) {
        const at = perRow ? i : 0;
        if (Number.isNaN(output[i])) output[i] = f(input[i], a[at], b[at], c[at], d[at]);
      }
    }
    return { input, output, run };
  }, scalarLoop);
}
