// The call forms of a statistic of paired values.
import {
  containerOf,
  type DataLike,
  flat,
  isData,
  type NdArray,
  type NdArrayLike,
  pairedViews,
  readData,
  sizeOf,
  type View,
} from "@ogive/core-data";
import type { Keeping, Reduced } from "@ogive/core-reduction";
import { type DimsOptions, forEachPart, reduceAlong } from "@ogive/core-reduction/dims";
import { checkStatisticOptions } from "@ogive/core-reduction/statistic";
import { isMapped } from "@ogive/core-reduction/whole";
import { type Input, isArray } from "@ogive/core-strided";
import type { Summary } from "@ogive/core-summary";
import { type PairOptions, pairsOf } from "./pairs.js";

/** The result for each pair of a matrix's columns. */
export type Square<X> = X extends NdArrayLike ? NdArray : number[][];

/** Rows that each have a value of every variable. */
export type Matrix = NdArrayLike | ArrayLike<DataLike>;

/** A statistic of pairs, with its options fixed. */
export interface FixedPaired {
  <X extends Matrix>(x: X): Square<X>;
  (x: DataLike, y: DataLike): number;
}

/** The ways to call a statistic of pairs. With one matrix, it gives the matrix of its columns. */
export interface Paired<Options> {
  (x: DataLike, y: DataLike, options?: Options): number;
  <X extends DataLike, const O extends Options & Keeping>(
    x: X,
    y: DataLike,
    options: O,
  ): Reduced<X, O>;
  <X extends Matrix>(x: X, options?: Options): Square<X>;
  // Where the function is passed as a value, TypeScript infers from the last signature.
  <_>(x: DataLike, y: DataLike, options?: Options): number;
  /** Fixes the options. */
  factory(options?: Options): FixedPaired;
}

export interface PairDefinition {
  summary: Summary;
  /** It may get plain arrays unread, and gives NaN if an element is no number. */
  reduce(x: Input, y: Input): number;
}

function ofColumns(matrix: View, reduce: (x: Input, y: Input) => number): unknown {
  if (matrix.shape.length !== 2) throw new TypeError("y is needed, unless x is a matrix");
  const count = matrix.shape[1];
  const results = new Float64Array(sizeOf([count, count]));
  const columns: Input[] = [];
  forEachPart([matrix], [0], ([column]) => columns.push(flat(column)));
  for (let i = 0; i < count; i++) {
    for (let j = 0; j <= i; j++) {
      results[i * count + j] = results[j * count + i] = reduce(columns[i], columns[j]);
    }
  }
  return containerOf(results, [count, count], matrix.kind);
}

function fixed(
  { summary, reduce }: PairDefinition,
  options: PairOptions & DimsOptions,
): FixedPaired {
  checkStatisticOptions(summary, options);
  const { skipNaN = false, dims, keepdims } = options;
  const isAlong = dims !== undefined || keepdims;
  const ofPairs = (x: Input, y: Input): number => {
    const result = reduce(x, y);
    return Number.isNaN(result) ? reduce(...pairsOf(x, y, skipNaN)) : result;
  };
  function statistic(x: DataLike, y?: DataLike, list?: unknown): unknown {
    const isAlone = y === undefined || isMapped(x, y, list);
    if (isAlone && !isAlong) return ofColumns(readData("x", x), ofPairs);
    const isFlat = isArray(x) && isArray(y) && x.length === y.length && !isAlong;
    if (isFlat) return ofPairs(x, y);
    const views = pairedViews(x, y);
    return reduceAlong(views, { dims, keepdims }, (a, b) => ofPairs(flat(a), flat(b)));
  }
  return Object.assign(statistic as FixedPaired, !isAlong && { summary: { ...summary, skipNaN } });
}

/** Every form of a statistic of pairs, given its definition for some options. */
export function pairedOf<Options extends PairOptions>(
  define: (options: Options) => PairDefinition,
): Paired<Options> {
  const factory = (options = {} as Options): FixedPaired => fixed(define(options ?? {}), options);
  const usual = factory();
  function plain(x: DataLike, y?: unknown, options?: Options): unknown {
    if (isData(y)) return (options === undefined ? usual : factory(options))(x, y);
    return (y === undefined || isMapped(x, y, options) ? usual : factory(y as Options))(
      x as Matrix,
    );
  }
  return Object.assign(plain, usual, { factory }) as Paired<Options>;
}
