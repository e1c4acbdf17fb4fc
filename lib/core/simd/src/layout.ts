// Where JavaScript and a kernel meet: byte addresses in the kernel's one page of memory.
// The compiler's own data, the tables of coefficients, lie below them.

/** Values in a block: its input and output together stay in the first-level cache. */
export const BLOCK = 1024;

export const PARAMETERS = 32768;
export const INPUT = PARAMETERS + 128;
export const OUTPUT = INPUT + 8 * BLOCK;
export const SKIPPED = OUTPUT + 8 * BLOCK;
