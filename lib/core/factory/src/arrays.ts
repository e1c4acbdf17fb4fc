// What a call does when an argument is not a number: it converts it, or maps over it.
import {
  commonShape,
  type Container,
  containerOf,
  flat,
  isContainer,
  type NdArray,
  type NdArrayLike,
  type NestedArray,
  type NumberLike,
  stretched,
  toNumber,
  type View,
  viewOf,
} from "@ogive/core-data";
import type { Input, NumberArray } from "@ogive/core-strided";

/** A number, a BigInt, or a string that spells a number in decimal. */
export type Numeric = number | bigint | string;

/** The arguments `A`, any of which may be an array. */
export type Arrays<A> = { [K in keyof A]: NumberLike | Container };

/** The result for one argument. That of type `any` is taken for a number. */
type Like<X> = 0 extends 1 & X
  ? number
  : X extends NumberLike | undefined
    ? number
    : X extends NdArrayLike
      ? NdArray
      : X extends readonly (infer Element)[]
        ? Like<Element> extends number
          ? number[]
          : Like<Element> extends number[] | Float64Array
            ? number[][]
            : NestedArray
        : X extends ArrayBufferView | { get(index: number): unknown }
          ? Float64Array
          : number[] | Float64Array;

/** The first argument with the most dimensions decides what kind of array the result is. */
export type Result<T, SoFar = number> = T extends [infer First, ...infer Rest]
  ? Result<Rest, Wider<SoFar, Like<First>>>
  : SoFar;

/** `A`, unless `B` has more dimensions. */
type Wider<A, B> = A extends number
  ? B
  : A extends number[] | Float64Array
    ? B extends number | number[] | Float64Array
      ? A
      : B
    : A;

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

/** Writes the result at each position to `y`, which may be one of the operands. */
export type Spread = (operands: Operand[], y: NumberArray) => void;

export function isNumber(operand: unknown): operand is number {
  return typeof operand === "number";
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
): unknown {
  const views = names.map((name, i) => (isContainer(args[i]) ? viewOf(name, args[i]) : undefined));
  const shape = commonShape(views, names);
  const operands = views.map((view, i) =>
    view ? flat(stretched(view, shape)) : toNumber(args[i]),
  );
  const lead = views.findIndex((view) => view?.shape.length === shape.length);
  if (lead < 0) return f(...(operands as number[]));
  // The reader's copy of a plain array can hold the results too.
  const values = operands[lead] as View["data"];
  const y = Array.isArray(values) ? values : new Float64Array(values.length);
  spread(operands, y);
  return Array.isArray(y) ? y : containerOf(y, shape, (views[lead] as View).kind);
}
