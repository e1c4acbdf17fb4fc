/** The operations that a kernel can do on two doubles at once. */

export type Constant = number | boolean;

interface Operation {
  /** Its letter in a program. lib/core/strided/src/assemble.ts turns that into instructions. */
  letter: string;
  /** Its result on constants. */
  fold?: (a: number, b: number) => Constant;
  givesMask?: boolean;
}

const TABLE = {
  add: { letter: "A", fold: (a, b) => a + b },
  subtract: { letter: "S", fold: (a, b) => a - b },
  multiply: { letter: "M", fold: (a, b) => a * b },
  divide: { letter: "D", fold: (a, b) => a / b },
  negate: { letter: "N", fold: (a) => -a },
  abs: { letter: "B", fold: Math.abs },
  sqrt: { letter: "Q", fold: Math.sqrt },
  floor: { letter: "F", fold: Math.floor },
  ceil: { letter: "C", fold: Math.ceil },
  min: { letter: "L", fold: Math.min },
  max: { letter: "G", fold: Math.max },
  // One instruction each, but blind to the sign of 0 and to a NaN in second place.
  quickMin: { letter: "p" },
  quickMax: { letter: "P" },
  equal: { letter: "E", fold: (a, b) => a === b, givesMask: true },
  less: { letter: "Y", fold: (a, b) => a < b, givesMask: true },
  atMost: { letter: "Z", fold: (a, b) => a <= b, givesMask: true },
  not: { letter: "!", fold: (a) => !a, givesMask: true },
  and: { letter: "&", givesMask: true },
  or: { letter: "|", givesMask: true },
  xor: { letter: "X", givesMask: true },
  andNot: { letter: "_", givesMask: true },
  select: { letter: "?" },
  // On the 64 bits of a double, as an integer. A shift is by the 52 bits of the significand.
  addBits: { letter: "I" },
  orBits: { letter: "|" },
  shiftLeft: { letter: "<" },
  shiftRight: { letter: ">" },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof TABLE;

export const OPERATIONS: Record<OperationName, Operation> = TABLE;
