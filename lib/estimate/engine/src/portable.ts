// The kernel in JavaScript. Its twin, assembly/module.ts, gives the same results.
//
// The draws are counter-based (Salmon and others 2011): sample i of a source is a function of its
// key and i alone. So any thread can start anywhere, and a mixture draws only the parts it chooses.
import { draw as beta } from "@ogive/dists-beta-random/draw";
import { draw as exponential } from "@ogive/dists-exponential-random/draw";
import { draw as gamma } from "@ogive/dists-gamma-random/draw";
import { draw as normal } from "@ogive/dists-normal-random/draw";
import { draw as uniform } from "@ogive/dists-uniform-random/draw";
import { generator, type Rng } from "@ogive/random-generator";
import type { Buffers, Routines } from "./kernel.js";

/** In the order of their numbers in layout.ts. */
const SAMPLERS = [normal, uniform, beta, gamma, exponential];

/** One keyed word for an index: a Weyl sequence through a mixer from Wellons's hash prospector. */
function hash(index: number, key: number): number {
  const word = Math.imul(index, 0x9e3779b9) ^ key;
  const a = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  const b = Math.imul(a ^ (a >>> 15), 0x735a2d97);
  return b ^ (b >>> 15);
}

const rng = generator({ seed: 0 });

/** The generator for one sample, which may take as many numbers from it as it needs. */
export function seek(key: Int32Array, index: number): Rng {
  for (let i = 0; i < 8; i++) rng.words[i] = hash(index, key[i]);
  return rng;
}

export function portable({ key, first, second, output, integers, places }: Buffers): Routines {
  return {
    draw(sampler, start, count, stride) {
      for (let i = 0; i < count; i++) {
        const at = i * stride;
        output[i] = SAMPLERS[sampler](seek(key, start + places[i]), first[at], second[at]);
      }
    },
    bits(start, count) {
      for (let i = 0; i < count; i++) {
        integers[i] = (hash(start + i, key[0]) + hash(start + i, key[1])) >>> 1;
      }
    },
    map: () => 0,
  };
}
