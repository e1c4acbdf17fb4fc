// What a call does when an argument is not a number: it converts it, or maps over it.
import type { Input, NumberArray } from "@ogive/core-strided";
import { numbersIn, toNumber } from "@ogive/core-strided/numbers";

/** A number, a BigInt, or a string that spells a number in decimal. */
export type Numeric = number | bigint | string;

/** The arguments `A`, any of which may be an array. */
export type Arrays<A> = { [K in keyof A]: Numeric | ArrayLike<Numeric> };

/** The first array among the arguments decides what kind of array the result is. */
export type Result<T> = T extends [infer First, ...infer Rest]
  ? First extends Numeric | boolean
    ? Result<Rest>
    : First extends readonly unknown[]
      ? number[]
      : First extends ArrayBufferView
        ? Float64Array
        : number[] | Float64Array
  : number;

/** A function of numbers that takes arrays too. */
export interface Vectorized<A extends number[]> {
  (...args: A): number;
  <T extends Arrays<A>>(...args: T): Result<T>;
  // Where the function is passed as a value, TypeScript infers from the last signature. The type
  // parameter sets it apart from the first, which in an intersection would take its place.
  <_>(...args: A): number;
}

/** A number, or an array with one for each position. */
export type Operand = number | Input;

/** Writes the result at each position to `y`. */
export type Spread = (operands: Operand[], y: NumberArray) => void;

export function isNumber(operand: unknown): operand is number {
  return typeof operand === "number";
}

function operandOf(value: unknown): Operand {
  if (Array.isArray(value)) return numbersIn(value.length, value, 1, 0);
  if (!(ArrayBuffer.isView(value) && "length" in value)) return toNumber(value);
  const array = value as Float64Array;
  return isNumber(array[0]) ? array : Float64Array.from(array, toNumber);
}

/** Calls `f` for each position in turn. */
export function spreadOver(f: (...args: number[]) => number): Spread {
  return (operands, y) => {
    const [x, a, b, c, d] = operands;
    const at = (operand: Operand, i: number): number =>
      typeof operand === "object" ? operand[i] : operand;
    for (let i = 0; i < y.length; i++) y[i] = f(at(x, i), at(a, i), at(b, i), at(c, i), at(d, i));
  };
}

/** The result of `f` for the arguments that `names` lists, whatever they are. */
export function resultFor(
  args: unknown[],
  names: string[],
  f: (...args: number[]) => number,
  spread: Spread,
): number | NumberArray {
  const operands = names.map((_, i) => operandOf(args[i]));
  const first = operands.findIndex((operand) => !isNumber(operand));
  if (first < 0) return f(...(operands as number[]));
  const { length } = operands[first] as Input;
  operands.forEach((operand, i) => {
    if (isNumber(operand) || operand.length === length) return;
    throw new RangeError(
      `${names[first]} has length ${length}, but ${names[i]} has length ${operand.length}`,
    );
  });
  const y = Array.isArray(args[first]) ? Array(length).fill(NaN) : new Float64Array(length);
  spread(operands, y);
  return y;
}
