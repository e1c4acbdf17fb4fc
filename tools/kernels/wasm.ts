/** As much of WebAssembly's binary format as the kernels need: chapter 5 of its specification. */

/** An unsigned integer in LEB128. */
function leb128(n: number): number[] {
  return n < 128 ? [n] : [(n & 127) | 128, ...leb128(n >> 7)];
}

const simd = (opcode: number): number[] => [0xfd, ...leb128(opcode)];
const aligned = (bytes: number): number => Math.log2(bytes);
const NO_RESULT = 0x40;

/** Each instruction's bytes, up to its immediate: an index, a depth, an offset or a lane. */
const OPCODES = {
  loop: [0x03, NO_RESULT],
  if: [0x04, NO_RESULT],
  end: [0x0b],
  br: [0x0c],
  br_if: [0x0d],
  "local.get": [0x20],
  "local.set": [0x21],
  "local.tee": [0x22],
  // Its immediate is signed, which makes no difference from 0 to 63.
  "i32.const": [0x41],
  "i32.lt_s": [0x48],
  "i32.add": [0x6a],
  "i32.and": [0x71],
  "i32.or": [0x72],
  "f64.add": [0xa0],
  "f64.convert_i32_s": [0xb7],
  "v128.load": [...simd(0x00), aligned(16)],
  "v128.load64_splat": [...simd(0x0a), aligned(8)],
  "v128.store": [...simd(0x0b), aligned(16)],
  "f64x2.splat": simd(0x14),
  "i32x4.extract_lane": simd(0x1b),
  "f64x2.extract_lane": simd(0x21),
  "f64x2.eq": simd(0x47),
  "f64x2.ne": simd(0x48),
  "f64x2.lt": simd(0x49),
  "f64x2.le": simd(0x4b),
  "v128.not": simd(0x4d),
  "v128.and": simd(0x4e),
  "v128.andnot": simd(0x4f),
  "v128.or": simd(0x50),
  "v128.xor": simd(0x51),
  "v128.bitselect": simd(0x52),
  "v128.any_true": simd(0x53),
  "f64x2.ceil": simd(0x74),
  "f64x2.floor": simd(0x75),
  "i64x2.shl": simd(0xcb),
  "i64x2.shr_u": simd(0xcd),
  "i64x2.add": simd(0xce),
  "f64x2.abs": simd(0xec),
  "f64x2.neg": simd(0xed),
  "f64x2.sqrt": simd(0xef),
  "f64x2.add": simd(0xf0),
  "f64x2.sub": simd(0xf1),
  "f64x2.mul": simd(0xf2),
  "f64x2.div": simd(0xf3),
  "f64x2.min": simd(0xf4),
  "f64x2.max": simd(0xf5),
  "f64x2.pmin": simd(0xf6),
  "f64x2.pmax": simd(0xf7),
} satisfies Record<string, number[]>;

export type Mnemonic = keyof typeof OPCODES;

/** As in the text format, such as `local.get 2`. */
export type Instruction = Mnemonic | `${Mnemonic} ${number}`;

export function assemble(instructions: Instruction[]): number[] {
  return instructions.flatMap((instruction) => {
    const [mnemonic, immediate] = instruction.split(" ");
    return [...OPCODES[mnemonic as Mnemonic], ...(immediate ? leb128(+immediate) : [])];
  });
}

const TYPES = { i32: 0x7f, f64: 0x7c, v128: 0x7b };
type Type = keyof typeof TYPES;

/** A module's one function, which it exports as `run`. */
export interface Signature {
  params: Type[];
  result: Type;
  locals: [count: number, type: Type][];
  /** Whether the module imports `env.memory`. */
  hasMemory: boolean;
}

const SECTIONS = { type: 1, import: 2, function: 3, export: 7, code: 10 };
const KINDS = { function: 0, memory: 2 };
const FUNCTION_TYPE = 0x60;
const NO_MAXIMUM = 0;
const VERSION = [1, 0, 0, 0];

const ascii = (text: string): number[] => [...text].map((letter) => letter.charCodeAt(0));
const sized = (bytes: number[]): number[] => [...leb128(bytes.length), ...bytes];
const list = (...items: number[][]): number[] => [...leb128(items.length), ...items.flat()];
const name = (text: string): number[] => sized(ascii(text));
const types = (names: Type[]): number[] => sized(names.map((type) => TYPES[type]));
const section = (id: number, item: number[]): number[] => [id, ...sized(list(item))];

/** All that comes before the size of the code section. */
export function headerOf({ params, result, hasMemory }: Signature): number[] {
  const memory = [...name("env"), ...name("memory"), KINDS.memory, NO_MAXIMUM, 1];
  return [
    ...ascii("\0asm"),
    ...VERSION,
    ...section(SECTIONS.type, [FUNCTION_TYPE, ...types(params), ...types([result])]),
    ...(hasMemory ? section(SECTIONS.import, memory) : []),
    ...section(SECTIONS.function, [0]),
    ...section(SECTIONS.export, [...name("run"), KINDS.function, 0]),
    SECTIONS.code,
  ];
}

/** What comes before the function's instructions. */
export function localsOf({ locals }: Signature): number[] {
  return list(...locals.map(([count, type]) => [...leb128(count), TYPES[type]]));
}

export function moduleOf(signature: Signature, instructions: Instruction[]): number[] {
  const body = [...localsOf(signature), ...assemble(instructions)];
  return [...headerOf(signature), ...sized(list(sized(body)))];
}
