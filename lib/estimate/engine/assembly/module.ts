// The twin of src/portable.ts, which explains each function.
import { exp, log } from "@ogive/core-elementary";
import { both } from "@ogive/core-simd/lanes";
import { draw as beta } from "@ogive/dists-beta-random/draw";
import { draw as exponential } from "@ogive/dists-exponential-random/draw";
import { draw as gamma } from "@ogive/dists-gamma-random/draw";
import { draw as normal } from "@ogive/dists-normal-random/draw";
import { draw as uniform } from "@ogive/dists-uniform-random/draw";
import type { Rng } from "@ogive/random-generator";
import {
  BETA,
  FIRST,
  GAMMA,
  KEY,
  NORMAL,
  OUTPUT,
  PLACES,
  SECOND,
  STATE,
  UNIFORM,
} from "../src/layout.js";

const GOLDEN: i32 = 0x9e3779b9;

function hash(words: v128): v128 {
  const a = i32x4.mul(v128.xor(words, i32x4.shr_u(words, 16)), i32x4.splat(0x21f0aaad));
  const b = i32x4.mul(v128.xor(a, i32x4.shr_u(a, 15)), i32x4.splat(0x735a2d97));
  return v128.xor(b, i32x4.shr_u(b, 15));
}

function seek(index: i32): Rng {
  const counter = i32x4.splat(index * GOLDEN);
  v128.store(STATE, hash(v128.xor(counter, v128.load(KEY))));
  v128.store(STATE + 16, hash(v128.xor(counter, v128.load(KEY + 16))));
  return changetype<Rng>(STATE);
}

function variate(sampler: i32, rng: Rng, a: f64, b: f64): f64 {
  if (sampler === NORMAL) return normal(rng, a, b);
  if (sampler === UNIFORM) return uniform(rng, a, b);
  if (sampler === BETA) return beta(rng, a, b);
  return sampler === GAMMA ? gamma(rng, a, b) : exponential(rng, a);
}

export function draw(sampler: i32, start: i32, count: i32, stride: i32): void {
  for (let i = 0; i < count; i++) {
    const rng = seek(start + load<i32>(4 * i, PLACES));
    const at = 8 * i * stride;
    store<f64>(8 * i, variate(sampler, rng, load<f64>(at, FIRST), load<f64>(at, SECOND)), OUTPUT);
  }
}

export function bits(start: i32, count: i32): void {
  let counter = i32x4.mul(i32x4.add(i32x4.splat(start), i32x4(0, 1, 2, 3)), i32x4.splat(GOLDEN));
  const first = v128.load32_splat(KEY);
  const second = v128.load32_splat(KEY + 4);
  for (let i = 0; i < count; i += 4) {
    const sum = i32x4.add(hash(v128.xor(counter, first)), hash(v128.xor(counter, second)));
    v128.store(4 * i, i32x4.shr_u(sum, 1), OUTPUT);
    counter = i32x4.add(counter, i32x4.splat(4 * GOLDEN));
  }
}

export function map(isLog: bool, count: i32): i32 {
  for (let i = 0; i < count; i += 2) {
    const x = v128.load(8 * i, OUTPUT);
    const y = isLog ? log(x) : exp(x, both(0));
    if (v128.any_true(f64x2.ne(y, y))) return i;
    v128.store(8 * i, y, OUTPUT);
  }
  return count;
}
