import { exp, log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { loadCompiled } from "@ogive/core-strided/compiled";
import { PAGE } from "@ogive/core-strided/regions";
import { wasm } from "../../kernel.generated.js";
import { BLOCK, SIZE } from "./layout.js";
import * as loops from "./loops.js";
import * as machine from "./machine.js";
import { type Views, viewsOf } from "./views.js";

export type Kernel = Views & typeof loops;

function load(): Kernel {
  // Its blocks stay in use while a user's functions run, so each copy has a memory of its own.
  const initial = Math.ceil(SIZE / PAGE);
  const compiled = loadCompiled<typeof loops>(wasm, () => new WebAssembly.Memory({ initial }));
  if (!compiled) return { ...machine, ...loops };
  return { ...viewsOf(compiled.memory.buffer), ...compiled };
}

let loaded: Kernel | undefined;

/** The kernel, which is instantiated on first use: an exact answer never needs it. */
export function kernel(): Kernel {
  return (loaded ??= load());
}

const exps: Forms<[x: number]> = formsOf((x) => exp(x));
const logs: Forms<[x: number]> = formsOf((x) => log(x));
const MAPS = [exps.factory(), logs.factory()];

/** Takes exp or log of the first `count` values of the kernel's output, in place. */
export function mapOutput(isLog: boolean, count: number): void {
  const { output } = kernel();
  MAPS[isLog ? 1 : 0].strided(count, output, 1, output, 1);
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
