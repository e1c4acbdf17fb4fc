/** √(2π) */
export const SQRT_2PI: number = 2.5066282746310007;

/** ln √(2π) */
export const LN_SQRT_2PI: number = 0.9189385332046728;

/** Euler's constant γ */
export const EULER: number = 0.5772156649015329;

/** Below this, a result is near enough to underflow that it must come from logarithms. */
export const TINY: number = 1e-300;

/** 1.5 · 2⁵². Adding it rounds a small number to an integer, and leaves that in the low bits. */
export const ROUNDER: number = 6755399441055744;
