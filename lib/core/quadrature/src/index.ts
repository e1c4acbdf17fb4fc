/** Integrals and long sums of smooth functions, in bounded time. One that has not converged is NaN. */
export * from "./adaptive.js";
export * from "./line.js";
export * from "./sum.js";
