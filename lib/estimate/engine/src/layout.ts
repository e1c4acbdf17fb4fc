// Where JavaScript and the kernel meet: byte addresses in the kernel's one page of memory.
import { BLOCK, PARAMETERS } from "@ogive/core-simd/layout";

export const KEY = PARAMETERS;
export const STATE = KEY + 32;
export const FIRST = STATE + 96;
export const SECOND = FIRST + 8 * BLOCK;
export const OUTPUT = SECOND + 8 * BLOCK;
export const PLACES = OUTPUT + 8 * BLOCK;

// The samplers that are compiled.
export const NORMAL = 0;
export const UNIFORM = 1;
export const BETA = 2;
export const GAMMA = 3;
export const EXPONENTIAL = 4;
