// Runs the kernels that the build derives from scalar functions.
import { assemble } from "./assemble.js";
import { inBlocks } from "./blocks.js";
import { FIRST_ARGUMENT, PAGES, PITCH, RESULT, ROWS } from "./columns.js";
import { copy } from "./copy.js";
import type { Input, Loop } from "./index.js";

/**
 * Fills the first `count` rows of the results, and says whether it may have left some as NaN. The
 * parameters are read from the first two rows, unless they are `spread` over all.
 */
export type Run = (count: number, spread: boolean) => number;

/** Compiles on first use. It gives undefined where WebAssembly or SIMD is missing or forbidden. */
export type Kernel = () => Run | undefined;

// Each memory reserves gigabytes of addresses, so all kernels share one.
let memory: WebAssembly.Memory;
let loadedConstants: Float64Array;
const columns: Float64Array[] = [];

/** A column of the kernels' memory, once one has been compiled. */
export function column(index: number): Float64Array {
  return (columns[index] ??= new Float64Array(memory.buffer, index * PITCH, ROWS));
}

function compile(program: string): Run | undefined {
  try {
    memory ??= new WebAssembly.Memory({ initial: PAGES });
    const [bytes, list] = assemble(program);
    const constants = new Float64Array(list);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
      m: { m: memory },
    });
    const run = exports.r as (bytes: number, mask: number) => number;
    return (count, spread) => {
      if (loadedConstants !== constants) column(0).set((loadedConstants = constants));
      return run(8 * count, spread ? -1 : 0);
    };
  } catch {
    return undefined;
  }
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
  inTurn: Loop,
): Loop {
  const spread = params.some((param) => typeof param !== "number");
  return inBlocks(() => {
    const compiled = kernel();
    if (!compiled) return undefined;
    const output = column(RESULT);
    const [input, a, b, c, d] = [0, 1, 2, 3, 4].map((i) => column(FIRST_ARGUMENT + i));
    function run(count: number, done: number): void {
      params.forEach((param, i) => {
        const values = column(FIRST_ARGUMENT + 1 + i);
        if (typeof param !== "number") copy(count, param, 1, done, values, 1, 0);
        else if (spread) values.fill(param);
        else values[0] = values[1] = param;
      });
      if (!compiled?.(count, spread)) return;
      for (let i = 0; i < count; i++) {
        const at = spread ? i : 0;
        if (Number.isNaN(output[i])) output[i] = f(input[i], a[at], b[at], c[at], d[at]);
      }
    }
    return { input, output, run };
  }, inTurn);
}
