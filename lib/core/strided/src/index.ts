/** The strided and ndarray call forms, with their argument checks and the WebAssembly behind them. */
import { isTyped } from "@ogive/core-data";
import type { Input } from "./input.js";
import { numbersIn } from "./numbers.js";

/** A plain array or any typed array of numbers. */
export interface NumberArray {
  readonly length: number;
  [index: number]: number;
}

export type { Input };

/** A function of one number. */
export type Scalar = (x: number) => number;

/** Writes `N` results to `y`. Its arguments have been checked, and `N` is at least 1. */
export type Loop = (
  N: number,
  x: Input,
  strideX: number,
  offsetX: number,
  y: NumberArray,
  strideY: number,
  offsetY: number,
) => void;

export interface ArrayForms {
  /** Writes `N` results to `y` and returns it. A negative stride starts from the far end. */
  strided<Y extends NumberArray>(N: number, x: Input, strideX: number, y: Y, strideY: number): Y;
  /** The same as `strided`, starting from the given offsets. */
  ndarray<Y extends NumberArray>(
    N: number,
    x: Input,
    strideX: number,
    offsetX: number,
    y: Y,
    strideY: number,
    offsetY: number,
  ): Y;
}

/** Throws a TypeError, naming the argument, unless `value` is an integer. */
export function checkInteger(name: string, value: number): void {
  if (!Number.isInteger(value)) throw new TypeError(`${name} must be an integer, not ${value}`);
}

/** Whether `value` is a plain array or a typed array of numbers. */
export function isArray(value: unknown): value is NumberArray {
  return Array.isArray(value) || isTyped(value);
}

/** Throws unless `N` steps of `stride` from `offset` all fall inside the array called `name`. */
export function checkWalk(
  name: string,
  N: number,
  array: Input,
  stride: number,
  offset: number,
): void {
  if (!isArray(array)) throw new TypeError(`${name} must be an array or a typed array of numbers`);
  if (!Number.isInteger(stride) || !Number.isInteger(offset)) {
    checkInteger(`stride${name.toUpperCase()}`, stride);
    checkInteger(`offset${name.toUpperCase()}`, offset);
  }
  const last = offset + (N - 1) * stride;
  if (Math.min(offset, last) < 0 || Math.max(offset, last) >= array.length) {
    throw new RangeError(
      `${name} has length ${array.length}, but needs indices ${offset} to ${last}`,
    );
  }
}

/** The index at which BLAS starts a walk of `N` steps. */
export function startOf(N: number, stride: number): number {
  return stride < 0 ? (1 - N) * stride : 0;
}

/** Gives a loop its two checked forms. */
export function arrayForms(loop: Loop): ArrayForms {
  const ndarray: ArrayForms["ndarray"] = (N, x, strideX, offsetX, y, strideY, offsetY) => {
    if (N <= 0) return y;
    checkInteger("N", N);
    checkWalk("x", N, x, strideX, offsetX);
    checkWalk("y", N, y, strideY, offsetY);
    loop(N, numbersIn(N, x, strideX, offsetX), strideX, offsetX, y, strideY, offsetY);
    return y;
  };
  const strided: ArrayForms["strided"] = (N, x, strideX, y, strideY) =>
    ndarray(N, x, strideX, startOf(N, strideX), y, strideY, startOf(N, strideY));
  return { strided, ndarray };
}

/** The loop that calls `f` for each value in turn. */
export function loopOver(f: Scalar): Loop {
  return (N, x, strideX, offsetX, y, strideY, offsetY) => {
    for (let i = 0; i < N; i++) y[offsetY + i * strideY] = f(x[offsetX + i * strideX]);
  };
}
