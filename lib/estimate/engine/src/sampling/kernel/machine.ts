// What loops.ts runs on in JavaScript. Its twin in assembly/ gives the same results with SIMD.
//
// The draws are counter-based (Salmon and others 2011): sample i of a source is a function of its
// key and i alone. So any thread can start anywhere, and a mixture draws only the parts it chooses.
import { generator, type Rng } from "@ogive/random-generator";
import { GUIDE_BITS, SIZE } from "./layout.js";
import { viewsOf } from "./views.js";

export type int = number;

export const {
  key,
  results,
  first,
  second,
  output,
  mixed,
  words,
  places,
  links,
  guide,
  settled,
  constants,
  cuts,
  last,
} = viewsOf(new ArrayBuffer(SIZE));

/** 1 or 0, for counting without a branch. */
export const bit = (condition: boolean): int => Number(condition);

export const toInt = (x: number): int => x | 0;

/** The place of the lowest bit that is set. */
export const lowestBit = (bits: int): int => 31 - Math.clz32(bits & -bits);

/** One keyed word for an index: a Weyl sequence through a mixer from Wellons's hash prospector. */
function hash(index: int, key: int): int {
  const word = Math.imul(index, 0x9e3779b9) ^ key;
  const a = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  const b = Math.imul(a ^ (a >>> 15), 0x735a2d97);
  return b ^ (b >>> 15);
}

/** Puts 31 random bits for each of the samples from `start` into `words`. */
export function hashBits(start: int, count: int): void {
  for (let i = 0; i < count; i++)
    words[i] = (hash(start + i, key[0]) + hash(start + i, key[1])) >>> 1;
}

/** Puts four random words for each of the samples start + places[i] into `words`. */
export function hashStates(start: int, count: int): void {
  for (let i = 0; i < 4 * count; i++) words[i] = hash(start + places[i >> 2], key[i & 3]);
}

const rng = generator({ seed: 0 });

/** The i-th sample's own generator. Half of its state is from `hashStates`, and half is the key's. */
export function rngAt(i: int): Rng {
  for (let j = 0; j < 4; j++) {
    rng.words[j] = words[4 * i + j];
    rng.words[4 + j] = key[4 + j];
  }
  return rng;
}

/** For 32 samples, writes what `settled` has for the top bits of each word. Gives a bit for each that got NaN. */
export function settle(start: int): int {
  let open = 0;
  for (let j = 0; j < 32; j++) {
    const x = (mixed[start + j] = settled[words[start + j] >> (31 - GUIDE_BITS)]);
    open |= bit(Number.isNaN(x)) << j;
  }
  return open;
}

/** The sums of the deviations of `first` from `origin` and of their squares, for a count that 4 divides. */
export function deviations(count: int, origin: number): void {
  // Every fourth sample is summed apart, as in four lanes.
  const [a, b, c, d] = [0, 1, 2, 3].map((lane) => {
    let sum = 0;
    let squares = 0;
    for (let i = lane; i < count; i += 4) {
      const x = first[i] - origin;
      sum += x;
      squares += x * x;
    }
    return [sum, squares];
  });
  for (const k of [0, 1]) results[k] = a[k] + c[k] + (b[k] + d[k]);
}

/**
 * Sums the deviations x, y and z of `first`, `second` and `output` from their first values, and their
 * products, for an even count. The results are x, y, z, xx, xy, xz, yy, yz and zz.
 */
export function jointSums(count: int): void {
  results.fill(0);
  // The even and the odd samples are summed apart, as in two lanes.
  for (let lane = 0; lane < 2; lane++) {
    const sums = new Float64Array(9);
    for (let i = lane; i < count; i += 2) {
      const x = first[i] - first[0];
      const y = second[i] - second[0];
      const z = output[i] - output[0];
      sums[0] += x;
      sums[1] += y;
      sums[2] += z;
      sums[3] += x * x;
      sums[4] += x * y;
      sums[5] += x * z;
      sums[6] += y * y;
      sums[7] += y * z;
      sums[8] += z * z;
    }
    sums.forEach((sum, i) => (results[i] += sum));
  }
}
