/** The operations that a kernel can do on two doubles at once. */
import type { WordName } from "./words.js";

export type Constant = number | boolean;

interface Operation {
  word: WordName;
  /** Its result on constants. */
  fold?: (a: number, b: number) => Constant;
  givesMask?: boolean;
}

const TABLE = {
  add: { word: "f64x2.add", fold: (a, b) => a + b },
  subtract: { word: "f64x2.sub", fold: (a, b) => a - b },
  multiply: { word: "f64x2.mul", fold: (a, b) => a * b },
  divide: { word: "f64x2.div", fold: (a, b) => a / b },
  negate: { word: "f64x2.neg", fold: (a) => -a },
  abs: { word: "f64x2.abs", fold: Math.abs },
  sqrt: { word: "f64x2.sqrt", fold: Math.sqrt },
  floor: { word: "f64x2.floor", fold: Math.floor },
  ceil: { word: "f64x2.ceil", fold: Math.ceil },
  min: { word: "f64x2.min", fold: Math.min },
  max: { word: "f64x2.max", fold: Math.max },
  // One machine instruction each, but blind to the sign of 0 and to a NaN in second place.
  pseudoMin: { word: "f64x2.pmin" },
  pseudoMax: { word: "f64x2.pmax" },
  equal: { word: "f64x2.eq", fold: (a, b) => a === b, givesMask: true },
  less: { word: "f64x2.lt", fold: (a, b) => a < b, givesMask: true },
  atMost: { word: "f64x2.le", fold: (a, b) => a <= b, givesMask: true },
  not: { word: "v128.not", fold: (a) => !a, givesMask: true },
  and: { word: "v128.and", givesMask: true },
  or: { word: "v128.or", givesMask: true },
  xor: { word: "v128.xor", givesMask: true },
  andNot: { word: "v128.andnot", givesMask: true },
  select: { word: "v128.bitselect" },
  // On the 64 bits of a double, as an integer. A shift is by the 52 bits of the significand.
  addBits: { word: "i64x2.add" },
  orBits: { word: "v128.or" },
  shiftLeft: { word: "shiftLeft" },
  shiftRight: { word: "shiftRight" },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof TABLE;

export const OPERATIONS: Record<OperationName, Operation> = TABLE;
