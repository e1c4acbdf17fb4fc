// The twin of src/sampling/kernel/machine.ts, which explains each export.
import type { Rng } from "@ogive/random-generator";
import {
  CONSTANTS,
  CUTS,
  FIRST,
  GUIDE,
  KEY,
  LAST,
  LINKS,
  MIXED,
  OUTPUT,
  PLACES,
  RESULTS,
  SECOND,
  STATE,
  WORDS,
} from "../src/sampling/kernel/layout.js";

export type int = i32;

/** An instance is the address of its first element. */
@unmanaged
class View<T> {
  @inline @operator("[]") read(i: i32): T {
    return load<T>(changetype<usize>(this) + i * sizeof<T>());
  }

  @inline @operator("[]=") write(i: i32, value: T): void {
    store<T>(changetype<usize>(this) + i * sizeof<T>(), value);
  }
}

export const results = changetype<View<f64>>(RESULTS);
export const first = changetype<View<f64>>(FIRST);
export const second = changetype<View<f64>>(SECOND);
export const output = changetype<View<f64>>(OUTPUT);
export const mixed = changetype<View<f64>>(MIXED);
export const constants = changetype<View<f64>>(CONSTANTS);
export const words = changetype<View<i32>>(WORDS);
export const places = changetype<View<i32>>(PLACES);
export const links = changetype<View<i32>>(LINKS);
export const guide = changetype<View<i32>>(GUIDE);
export const cuts = changetype<View<i32>>(CUTS);
export const last = changetype<View<i32>>(LAST);

export function bit(condition: bool): i32 {
  return i32(condition);
}

export function toInt(x: f64): i32 {
  return i32(x);
}

const GOLDEN: i32 = 0x9e3779b9;

function hash(counter: v128, key: v128): v128 {
  const word = v128.xor(counter, key);
  const a = i32x4.mul(v128.xor(word, i32x4.shr_u(word, 16)), i32x4.splat(0x21f0aaad));
  const b = i32x4.mul(v128.xor(a, i32x4.shr_u(a, 15)), i32x4.splat(0x735a2d97));
  return v128.xor(b, i32x4.shr_u(b, 15));
}

export function hashBits(start: i32, count: i32): void {
  let counter = i32x4.mul(i32x4.add(i32x4.splat(start), i32x4(0, 1, 2, 3)), i32x4.splat(GOLDEN));
  const key = v128.load32_splat(KEY);
  const otherKey = v128.load32_splat(KEY + 4);
  for (let i = 0; i < count; i += 4) {
    v128.store(
      4 * i,
      i32x4.shr_u(i32x4.add(hash(counter, key), hash(counter, otherKey)), 1),
      WORDS,
    );
    counter = i32x4.add(counter, i32x4.splat(4 * GOLDEN));
  }
}

export function hashStates(start: i32, count: i32): void {
  const key = v128.load(KEY);
  for (let i = 0; i < count; i++) {
    v128.store(16 * i, hash(i32x4.splat((start + places[i]) * GOLDEN), key), WORDS);
  }
}

export function rngAt(i: i32): Rng {
  const rng = changetype<Rng>(STATE);
  rng.a = load<u64>(16 * i, WORDS);
  rng.b = load<u64>(16 * i, WORDS + 8);
  rng.c = load<u64>(KEY + 16);
  rng.d = load<u64>(KEY + 24);
  return rng;
}
