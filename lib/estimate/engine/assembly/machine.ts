// The twin of src/sampling/kernel/machine.ts, which explains each export.
import type { Rng } from "@ogive/random-generator";
import {
  CONSTANTS,
  CUTS,
  FIRST,
  GUIDE,
  GUIDE_BITS,
  KEY,
  LAST,
  LINKS,
  MIXED,
  OUTPUT,
  PLACES,
  RESULTS,
  SECOND,
  SETTLED,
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

export function lowestBit(bits: i32): i32 {
  return ctz(bits);
}

const GOLDEN: i32 = 0x9e3779b9;
const FIRST_MULTIPLIER: i32 = 0x21f0aaad;
const SECOND_MULTIPLIER: i32 = 0x735a2d97;

/** V8 builds a constant vector anew at each use, so those of a loop are passed through memory. */
function vectorOf(word: i32): v128 {
  store<i32>(RESULTS, word);
  return v128.load32_splat(RESULTS);
}

function hash(counter: v128, key: v128, first: v128, second: v128): v128 {
  const word = v128.xor(counter, key);
  const a = i32x4.mul(v128.xor(word, i32x4.shr_u(word, 16)), first);
  const b = i32x4.mul(v128.xor(a, i32x4.shr_u(a, 15)), second);
  return v128.xor(b, i32x4.shr_u(b, 15));
}

export function hashBits(start: i32, count: i32): void {
  let counter = i32x4.mul(i32x4.add(i32x4.splat(start), i32x4(0, 1, 2, 3)), i32x4.splat(GOLDEN));
  const key = v128.load32_splat(KEY);
  const otherKey = v128.load32_splat(KEY + 4);
  const a = vectorOf(FIRST_MULTIPLIER);
  const b = vectorOf(SECOND_MULTIPLIER);
  const step = vectorOf(4 * GOLDEN);
  for (let at = 0; at < 4 * count; at += 16) {
    const sum = i32x4.add(hash(counter, key, a, b), hash(counter, otherKey, a, b));
    v128.store(at, i32x4.shr_u(sum, 1), WORDS);
    counter = i32x4.add(counter, step);
  }
}

export function hashStates(start: i32, count: i32): void {
  const key = v128.load(KEY);
  const a = vectorOf(FIRST_MULTIPLIER);
  const b = vectorOf(SECOND_MULTIPLIER);
  for (let i = 0; i < count; i++) {
    v128.store(16 * i, hash(i32x4.splat((start + places[i]) * GOLDEN), key, a, b), WORDS);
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

function storeTotal(i: i32, lanes: v128): void {
  results[i] = f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

function settlePair(at: i32): i32 {
  const low = (load<u32>(at, WORDS) >> (31 - GUIDE_BITS)) << 3;
  const high = (load<u32>(at, WORDS + 4) >> (31 - GUIDE_BITS)) << 3;
  const pair = v128.load64_lane(high, v128.load64_zero(low, SETTLED), 1, SETTLED);
  v128.store(2 * at, pair, MIXED);
  return i64x2.bitmask(f64x2.ne(pair, pair));
}

function settleEight(at: i32): i32 {
  return (
    settlePair(at) |
    (settlePair(at + 8) << 2) |
    (settlePair(at + 16) << 4) |
    (settlePair(at + 24) << 6)
  );
}

export function settle(start: i32): i32 {
  const at = 4 * start;
  return (
    settleEight(at) |
    (settleEight(at + 32) << 8) |
    (settleEight(at + 64) << 16) |
    (settleEight(at + 96) << 24)
  );
}

export function deviations(count: i32, origin: f64): void {
  const origins = f64x2.splat(origin);
  let xs = f64x2.splat(0);
  let ys = f64x2.splat(0);
  let xx = f64x2.splat(0);
  let yy = f64x2.splat(0);
  for (let at = 0; at < 8 * count; at += 32) {
    const x = f64x2.sub(v128.load(at, FIRST), origins);
    const y = f64x2.sub(v128.load(at, FIRST + 16), origins);
    xs = f64x2.add(xs, x);
    ys = f64x2.add(ys, y);
    xx = f64x2.add(xx, f64x2.mul(x, x));
    yy = f64x2.add(yy, f64x2.mul(y, y));
  }
  storeTotal(0, f64x2.add(xs, ys));
  storeTotal(1, f64x2.add(xx, yy));
}

export function jointSums(count: i32): void {
  const x0 = v128.load64_splat(FIRST);
  const y0 = v128.load64_splat(SECOND);
  const z0 = v128.load64_splat(OUTPUT);
  let xs = f64x2.splat(0);
  let ys = f64x2.splat(0);
  let zs = f64x2.splat(0);
  let xx = f64x2.splat(0);
  let xy = f64x2.splat(0);
  let xz = f64x2.splat(0);
  let yy = f64x2.splat(0);
  let yz = f64x2.splat(0);
  let zz = f64x2.splat(0);
  for (let at = 0; at < 8 * count; at += 16) {
    const x = f64x2.sub(v128.load(at, FIRST), x0);
    const y = f64x2.sub(v128.load(at, SECOND), y0);
    const z = f64x2.sub(v128.load(at, OUTPUT), z0);
    xs = f64x2.add(xs, x);
    ys = f64x2.add(ys, y);
    zs = f64x2.add(zs, z);
    xx = f64x2.add(xx, f64x2.mul(x, x));
    xy = f64x2.add(xy, f64x2.mul(x, y));
    xz = f64x2.add(xz, f64x2.mul(x, z));
    yy = f64x2.add(yy, f64x2.mul(y, y));
    yz = f64x2.add(yz, f64x2.mul(y, z));
    zz = f64x2.add(zz, f64x2.mul(z, z));
  }
  storeTotal(0, xs);
  storeTotal(1, ys);
  storeTotal(2, zs);
  storeTotal(3, xx);
  storeTotal(4, xy);
  storeTotal(5, xz);
  storeTotal(6, yy);
  storeTotal(7, yz);
  storeTotal(8, zz);
}
