import { exp, log } from "@ogive/core-elementary";
import { instantiate } from "@ogive/core-simd/instantiate";
import { BLOCK } from "@ogive/core-simd/layout";
import { wasm } from "./kernel.generated.js";
import { FIRST, KEY, OUTPUT, PLACES, SECOND } from "./layout.js";
import { portable } from "./portable.js";

/** Views of the kernel's memory. `integers` lies over `output`. */
export interface Buffers {
  key: Int32Array;
  first: Float64Array;
  second: Float64Array;
  output: Float64Array;
  integers: Int32Array;
  places: Int32Array;
}

export interface Routines {
  /** Draws the samples start + places[i] into `output`. A stride of 0 repeats the parameters. */
  draw(sampler: number, start: number, count: number, stride: number): void;
  /** Puts 31 random bits for each of the samples from `start` into `integers`. */
  bits(start: number, count: number): void;
  /** Takes exp or log of `output` in place, up to the first unusual value. Returns how far it got. */
  map(isLog: boolean, count: number): number;
}

export type Kernel = Buffers & Routines;

function load(): Kernel {
  const compiled = instantiate<Routines>(wasm);
  const buffer = compiled?.memory.buffer ?? new ArrayBuffer(PLACES + 4 * BLOCK);
  const buffers: Buffers = {
    key: new Int32Array(buffer, KEY, 8),
    first: new Float64Array(buffer, FIRST, BLOCK),
    second: new Float64Array(buffer, SECOND, BLOCK),
    output: new Float64Array(buffer, OUTPUT, BLOCK),
    integers: new Int32Array(buffer, OUTPUT, BLOCK),
    places: new Int32Array(buffer, PLACES, BLOCK),
  };
  return { ...buffers, ...(compiled ?? portable(buffers)) };
}

let loaded: Kernel | undefined;

/** The kernel, which is instantiated on first use: an exact answer never needs it. */
export function kernel(): Kernel {
  return (loaded ??= load());
}

/** Takes exp or log of the first `count` values of the kernel's output, in place. */
export function mapOutput(isLog: boolean, count: number): void {
  const { map, output } = kernel();
  for (let i = map(isLog, count); i < count; i++) output[i] = (isLog ? log : exp)(output[i]);
}

/** Copies the first `count` values. Making a view costs more than a short loop. */
export function copyBlock(from: Float64Array, to: Float64Array, count: number): void {
  if (count === from.length) to.set(from);
  else if (count > 64) to.set(from.subarray(0, count));
  else for (let i = 0; i < count; i++) to[i] = from[i];
}
