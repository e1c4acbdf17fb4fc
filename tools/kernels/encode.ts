/** Spells words with one letter each, so that a bundle holds a fraction of a module's size. */
import { OPERATIONS } from "./operations.js";
import { MACROS, type Word, type WordName } from "./words.js";

/** The words that have a letter, in the order of their letters. */
export const VOCABULARY: WordName[] = [
  ...new Set<WordName>([
    ...Object.values(OPERATIONS).map(({ word }) => word),
    ...(["f64x2.ne", "v128.load", "v128.store", "local.get", "local.set", "local.tee"] as const),
    ...(["if", "loop", "br", "end"] as const),
    ...(Object.keys(MACROS) as WordName[]),
  ]),
];

/** The letters lie between the digits and "e", which are all part of numbers. */
export const FIRST_LETTER: number = "9".charCodeAt(0) + 1;
const LETTER_COUNT = "e".charCodeAt(0) - FIRST_LETTER;

/** A numeral that reads back as the same double. */
export function numeral(n: number): string {
  return Object.is(n, -0) ? "-0" : String(n).replace("Infinity", "1e999");
}

/** The program that `expand` in core/strided turns into a module. */
export function encode(words: Word[]): string {
  const spelled = words.map((word) => {
    const [name, operand] = typeof word === "string" ? [word, ""] : [word[0], numeral(word[1])];
    const index = VOCABULARY.indexOf(name);
    if (index < 0 || index >= LETTER_COUNT) throw new Error(`${name} has no letter`);
    return operand + String.fromCharCode(FIRST_LETTER + index);
  });
  return spelled.join("");
}

/** The word that one letter of a program spells, with the numeral before it. */
export function decode(spelled: string): Word {
  const name = VOCABULARY[spelled.charCodeAt(spelled.length - 1) - FIRST_LETTER];
  return spelled.length > 1 ? [name, +spelled.slice(0, -1)] : name;
}
