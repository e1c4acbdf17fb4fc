/** Integrals and long sums of smooth functions, to full precision in bounded time. */
export * from "./line.js";
export * from "./sum.js";
