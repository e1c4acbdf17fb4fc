// Expands a kernel's program into its module. A program is a list of words. Each is a letter, after
// its operand if it has one, and the dictionary has the bytes that the letter stands for.
import { PITCH } from "./columns.js";
import { CONSTANT, FIRST_LETTER, HEADER, LOAD, LOCALS, STORE, WORDS } from "./dictionary.js";

/** An unsigned integer in LEB128. */
function leb128(n: number): number[] {
  return n < 128 ? [n] : [(n & 127) | 128].concat(leb128(n >> 7));
}

/** `bytes`, after their count. */
function sized(bytes: number[]): number[] {
  return leb128(bytes.length).concat(bytes);
}

export function wordsIn(program: string): string[] {
  return program.match(/[-+.\de]*./g) as string[];
}

/** The module's bytes, and the constants that it expects in its first column. */
export function expand(program: string): [Uint8Array<ArrayBuffer>, number[]] {
  const constants: number[] = [];
  function bytesOf(word: string): number[] {
    const index = word.charCodeAt(word.length - 1) - FIRST_LETTER;
    let operand = +word.slice(0, -1);
    if (index === CONSTANT) operand = 8 * (constants.push(operand) - 1);
    if (index === LOAD || index === STORE) operand *= PITCH;
    return WORDS[index].concat(word.length > 1 ? leb128(operand) : []);
  }
  // This runs once, before the engine has compiled it, so built-in functions do most of the work.
  const known: Record<string, number[]> = {};
  const body = LOCALS.concat(...wordsIn(program).map((word) => (known[word] ??= bytesOf(word))));
  // The code section is a list of one body.
  return [new Uint8Array(HEADER.concat(sized([1].concat(sized(body))))), constants];
}
