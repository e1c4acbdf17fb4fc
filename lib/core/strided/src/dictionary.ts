// Written by npm run sync, from tools/kernels.
// biome-ignore-all format: generated

export const FIRST_LETTER = 58;
export const CONSTANT = 35;
export const LOAD = 26;
export const STORE = 27;

export const WORDS: number[][] = [
  [253, 240, 1], // f64x2.add
  [253, 241, 1], // f64x2.sub
  [253, 242, 1], // f64x2.mul
  [253, 243, 1], // f64x2.div
  [253, 237, 1], // f64x2.neg
  [253, 236, 1], // f64x2.abs
  [253, 239, 1], // f64x2.sqrt
  [253, 117], // f64x2.floor
  [253, 116], // f64x2.ceil
  [253, 244, 1], // f64x2.min
  [253, 245, 1], // f64x2.max
  [253, 246, 1], // f64x2.pmin
  [253, 247, 1], // f64x2.pmax
  [253, 71], // f64x2.eq
  [253, 73], // f64x2.lt
  [253, 75], // f64x2.le
  [253, 77], // v128.not
  [253, 78], // v128.and
  [253, 80], // v128.or
  [253, 81], // v128.xor
  [253, 79], // v128.andnot
  [253, 82], // v128.bitselect
  [253, 206, 1], // i64x2.add
  [65, 52, 253, 203, 1], // shiftLeft
  [65, 52, 253, 205, 1], // shiftRight
  [253, 72], // f64x2.ne
  [253, 0, 4], // v128.load
  [253, 11, 4], // v128.store
  [32], // local.get
  [33], // local.set
  [34], // local.tee
  [4, 64], // if
  [3, 64], // loop
  [12], // br
  [11], // end
  [65, 0, 253, 10, 3], // constant
  [65, 0, 33, 2, 3, 64, 32, 2, 32, 1, 113, 33, 3], // startPass
  [32, 2, 65, 16, 106, 34, 2, 32, 0, 72, 13, 0, 11], // endDataPass
  [32, 2, 65, 16, 106, 34, 2, 32, 0, 32, 1, 113, 72, 13, 0, 11], // endParameterPass
  [34, 5, 253, 27, 0, 32, 5, 253, 27, 2, 114], // anyLane
];

export const HEADER: number[] = [0, 97, 115, 109, 1, 0, 0, 0, 1, 7, 1, 96, 2, 127, 127, 1, 127, 2, 15, 1, 3, 101, 110, 118, 6, 109, 101, 109, 111, 114, 121, 2, 0, 1, 3, 2, 1, 0, 7, 7, 1, 3, 114, 117, 110, 0, 0, 10];
export const LOCALS: number[] = [2, 2, 127, 124, 123];
export const PROBE: number[] = [0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 1, 124, 1, 124, 3, 2, 1, 0, 7, 7, 1, 3, 114, 117, 110, 0, 0, 10, 26, 1, 24, 1, 1, 123, 32, 0, 253, 20, 34, 1, 253, 83, 183, 32, 1, 32, 1, 253, 242, 1, 253, 33, 1, 160, 11];
