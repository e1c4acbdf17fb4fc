/** A kernel's function, and the words that it is written in: instructions, and macros of them. */
import type { Instruction, Mnemonic, Signature } from "./wasm.js";

/** The indices of the locals that have a fixed use. Those after them hold a pass's values. */
export const LOCAL = {
  /** The first argument: the bytes that a block takes in a column. */
  size: 0,
  /** The second: all ones if each row has its own parameters, and otherwise 0. */
  perRow: 1,
  /** The offset of the two current rows in a column. */
  row: 2,
  /** The same in a column that the parameters alone decide: `row & perRow`. */
  parameterRow: 3,
  /** The mask of the lanes in which some result was NaN. */
  sawNaN: 4,
  scratch: 5,
} as const;

/** Up to here, an index takes one byte. */
export const LOCAL_COUNT = 128;

export const KERNEL: Signature = {
  params: ["i32", "i32"],
  result: "i32",
  locals: [
    [2, "i32"],
    [LOCAL_COUNT - 4, "v128"],
  ],
  hasMemory: true,
};

const SIGNIFICAND_BITS = 52;

/** Goes on by two rows, while their offset is under `limit`. */
function endPass(...limit: Instruction[]): Instruction[] {
  const advance: Instruction[] = [`local.get ${LOCAL.row}`, "i32.const 16", "i32.add"];
  return [...advance, `local.tee ${LOCAL.row}`, ...limit, "i32.lt_s", "br_if 0", "end"];
}

export const MACROS = {
  /** Its operand is a number, which is put in the first column and loaded from there. */
  constant: ["i32.const 0", "v128.load64_splat"],
  startPass: [
    "i32.const 0",
    `local.set ${LOCAL.row}`,
    "loop",
    `local.get ${LOCAL.row}`,
    `local.get ${LOCAL.perRow}`,
    "i32.and",
    `local.set ${LOCAL.parameterRow}`,
  ],
  endDataPass: endPass(`local.get ${LOCAL.size}`),
  endParameterPass: endPass(`local.get ${LOCAL.size}`, `local.get ${LOCAL.perRow}`, "i32.and"),
  /** Whether a mask holds in either lane. It avoids `v128.any_true`: see probe.ts. */
  anyLane: [
    `local.tee ${LOCAL.scratch}`,
    "i32x4.extract_lane 0",
    `local.get ${LOCAL.scratch}`,
    "i32x4.extract_lane 2",
    "i32.or",
  ],
  shiftLeft: [`i32.const ${SIGNIFICAND_BITS}`, "i64x2.shl"],
  shiftRight: [`i32.const ${SIGNIFICAND_BITS}`, "i64x2.shr_u"],
} satisfies Record<string, Instruction[]>;

export type WordName = Mnemonic | keyof typeof MACROS;

/** The operand of a load or a store is a column. */
export type Word = WordName | [name: WordName, operand: number];

export function instructionsOf(name: WordName): Instruction[] {
  return name in MACROS ? MACROS[name as keyof typeof MACROS] : [name as Mnemonic];
}
