/** Each method is used only where it needs fewer than 120 terms. Past this many, it gives NaN. */
export const MAX_TERMS: number = 400;
export const PRECISION: number = 2 ** -54;
