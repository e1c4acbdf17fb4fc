// Where JavaScript and the kernel meet: byte addresses in the kernel's memory.

/** Samples in a block: a few blocks together stay in the first-level cache. */
export const BLOCK = 1024;

/** The most parts in a mixture. */
export const MAX_PARTS = 100000;

/** The top bits of a random integer that index a mixture's guide table. */
export const GUIDE_BITS = 8;

/** The largest power that is taken by squaring. */
export const MAX_SQUARED = 1024;

// The compiler's own data, the tables of coefficients, lie below these.
export const KEY = 32768;
export const STATE = KEY + 32;
export const RESULTS = STATE + 64;
export const FIRST = RESULTS + 80;
export const SECOND = FIRST + 8 * BLOCK;
export const OUTPUT = SECOND + 8 * BLOCK;
export const MIXED = OUTPUT + 8 * BLOCK;
export const WORDS = MIXED + 8 * BLOCK;
export const PLACES = WORDS + 16 * BLOCK;
export const LINKS = PLACES + 4 * BLOCK;
export const GUIDE = LINKS + 4 * BLOCK;
export const SETTLED = GUIDE + (4 << GUIDE_BITS);
export const CONSTANTS = SETTLED + (8 << GUIDE_BITS);
export const CUTS = CONSTANTS + 8 * MAX_PARTS;
export const LAST = CUTS + 4 * MAX_PARTS;
export const SIZE = LAST + 4 * MAX_PARTS;
