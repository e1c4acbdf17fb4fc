/** Gives a function of numbers its call forms: plain, array, factory, strided and ndarray. */
export type { Arrays, Numeric, Vectorized } from "./arrays.js";
export * from "./factory.js";
export * from "./forms.js";
export * from "./plain.js";
