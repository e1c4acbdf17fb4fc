// The kernels' region of memory is a row of columns. The first holds its constants, the second its results,
// and those after them its arguments, and then whatever one pass leaves for another.

/** Values in a column. The columns of most kernels fit in the first-level cache together. */
export const ROWS = 512;

/** Bytes from one column to the next. The gap spreads their first rows over the cache. */
export const PITCH = 4160;

export const RESULT = 1;
export const FIRST_ARGUMENT = 2;

/** A sampler's kernel says which kinds of variate it needs, and reads each from a column. */
export const MAX_VARIATES = 8;
export const FIRST_VARIATE = FIRST_ARGUMENT + 5;
export const FIRST_KIND = FIRST_VARIATE + MAX_VARIATES;
