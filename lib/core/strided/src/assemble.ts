// Turns a kernel's program into a WebAssembly module. A program is a list of letters, some with a
// number before them, and each stands for a few instructions. It is a fraction of their size.
import { PITCH } from "./columns.js";

/** The SIMD opcode of each letter that is one operation. tools/kernels/operations.ts names them. */
const LETTERS = "ASMDNBQFCLGpPEUYZ!&|X_?IJ";
const OPCODES = [
  240, 241, 242, 243, 237, 236, 239, 117, 116, 244, 245, 246, 247, 71, 72, 73, 75, 77, 78, 80, 81,
  79, 82, 206, 83,
];

/** An unsigned integer in LEB128. */
function leb(n: number): number[] {
  return n < 128 ? [n] : [(n & 127) | 128].concat(leb(n >> 7));
}

function sized(bytes: number[]): number[] {
  return leb(bytes.length).concat(bytes);
}

/**
 * The module's one function takes the size of a block in bytes (local 0), and a mask (1) that is 0
 * if all rows have the same parameters. It has the row's offset (2), that offset under the mask
 * (3), and vectors from local 4 on.
 */
const INSTRUCTIONS: Record<string, (n: number) => number[]> = {
  // local.get, local.set and local.tee
  g: (n) => [32, n],
  s: (n) => [33, n],
  t: (n) => [34, n],
  // v128.load and v128.store, in a column
  r: (n) => [253, 0, 0].concat(leb(n * PITCH)),
  w: (n) => [253, 11, 0].concat(leb(n * PITCH)),
  // i64x2.shl and i64x2.shr_u, by the width of a significand
  "<": () => [65, 52, 253, 203, 1],
  ">": () => [65, 52, 253, 205, 1],
  // A pass: from row 0, and two rows at a time while the offset is under the size in local n
  "(": () => [65, 0, 33, 2, 3, 64, 32, 2, 32, 1, 113, 33, 3],
  ")": (n) => [32, 2, 65, 16, 106, 34, 2, 32, 0, 32, n, 113, 72, 13, 0, 11],
  // if, loop, br and end
  "{": () => [4, 64],
  o: () => [3, 64],
  b: () => [12, 1],
  "}": () => [11],
};

/** The module's bytes, and the constants that it expects in its first column. */
export function assemble(program: string): [Uint8Array<ArrayBuffer>, number[]] {
  const constants: number[] = [];
  function encode(word: string): number[] {
    const letter = word[word.length - 1];
    const n = +word.slice(0, -1);
    // v128.load64_splat
    if (letter === "k") return [65, 0, 253, 10, 0].concat(leb(8 * constants.push(n) - 8));
    return INSTRUCTIONS[letter]?.(n) ?? [253].concat(leb(OPCODES[LETTERS.indexOf(letter)]));
  }
  // This runs once, before the engine has compiled it, so built-in functions do most of the work.
  const known: Record<string, number[]> = {};
  const words = program.match(/[-+.\de]*./g) as string[];
  const code = [2, 2, 127, 124, 123].concat(...words.map((word) => (known[word] ??= encode(word))));
  // The function is (i32, i32) → i32. It is exported as "r", and its memory is imported as "m"."m".
  const header = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 7, 1, 96, 2, 127, 127, 1, 127, 2, 8, 1, 1, 109, 1, 109, 2, 0, 1,
    3, 2, 1, 0, 7, 5, 1, 1, 114, 0, 0, 10,
  ];
  return [new Uint8Array(header.concat(sized([1].concat(sized(code))))), constants];
}
