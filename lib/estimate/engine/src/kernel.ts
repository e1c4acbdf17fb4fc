import { exp, log } from "@ogive/core-elementary";
import { instantiate } from "@ogive/core-simd/instantiate";
import { BLOCK } from "@ogive/core-simd/layout";
import { wasm } from "./kernel.generated.js";
import { SIZE } from "./layout.js";
import * as loops from "./loops.js";
import * as machine from "./machine.js";
import { type Views, viewsOf } from "./views.js";

export type Kernel = Views & typeof loops;

const PAGE = 2 ** 16;

function load(): Kernel {
  const compiled = instantiate<typeof loops>(wasm);
  if (!compiled) return { ...machine, ...loops };
  compiled.memory.grow(Math.ceil(SIZE / PAGE) - 1);
  return { ...viewsOf(compiled.memory.buffer), ...compiled };
}

let loaded: Kernel | undefined;

/** The kernel, which is instantiated on first use: an exact answer never needs it. */
export function kernel(): Kernel {
  return (loaded ??= load());
}

/** Takes exp or log of the first `count` values of the kernel's output, in place. */
export function mapOutput(isLog: boolean, count: number): void {
  const { vectorExp, vectorLog, output } = kernel();
  const [vector, scalar] = isLog ? [vectorLog, log] : [vectorExp, exp];
  for (let i = vector(count); i < count; i++) output[i] = scalar(output[i]);
}

/** Copies the first `count` values. Making a view costs more than a short loop. */
export function copyBlock(from: Float64Array, to: Float64Array, count: number): void {
  if (count === from.length) to.set(from);
  else if (count > 64) to.set(from.subarray(0, count));
  else for (let i = 0; i < count; i++) to[i] = from[i];
}

/** Loads each block of `samples` into the kernel's `first`, and hands on its length. */
export function eachBlock(samples: Float64Array, take: (count: number) => void): void {
  const { first } = kernel();
  for (let at = 0; at < samples.length; at += BLOCK) {
    const block = samples.length > BLOCK ? samples.subarray(at, at + BLOCK) : samples;
    first.set(block);
    take(block.length);
  }
}
