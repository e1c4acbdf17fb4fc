/** The source of the dictionary in core/strided: all the bytes that the run time needs, assembled. */
import { join } from "node:path";
import { LIB } from "../workspace.js";
import { FIRST_LETTER, VOCABULARY } from "./encode.js";
import { PROBE } from "./probe.js";
import { assemble, headerOf, localsOf } from "./wasm.js";
import { instructionsOf, KERNEL } from "./words.js";

const array = (bytes: number[]): string => `[${bytes.join(", ")}]`;

const words = VOCABULARY.map((name) => `  ${array(assemble(instructionsOf(name)))}, // ${name}`);

export const DICTIONARY_FILE: string = join(LIB, "core", "strided", "src", "dictionary.ts");

export const DICTIONARY = `// Written by npm run sync, from tools/kernels.
// biome-ignore-all format: generated

export const FIRST_LETTER = ${FIRST_LETTER};
export const CONSTANT = ${VOCABULARY.indexOf("constant")};
export const LOAD = ${VOCABULARY.indexOf("v128.load")};
export const STORE = ${VOCABULARY.indexOf("v128.store")};

export const WORDS: number[][] = [
${words.join("\n")}
];

export const HEADER: number[] = ${array(headerOf(KERNEL))};
export const LOCALS: number[] = ${array(localsOf(KERNEL))};
export const PROBE: number[] = ${array(PROBE)};
`;
