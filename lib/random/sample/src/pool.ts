// The elements to draw from, and the checks of a request for some.
import { isCount, isNonNegative } from "@ogive/core-domain";
import { checkFlag, shown } from "@ogive/core-domain/options";
import { type Collection, type DataLike, isData, itemsOf, valuesOf } from "@ogive/core-data";
import { indexBelow, type Uniform } from "@ogive/random-sampler/permute";
import { distinctPicker, firstArrivals, type Picker, weightedPicker } from "./indices.js";

export interface SampleOptions {
  /** How many to draw. The default is as many as there are. */
  size?: number;
  /** Whether an element can be drawn again. The default is true. */
  replace?: boolean;
  /**
   * Each element's chance, or any weights in proportion to those.
   * @paired
   */
  probs?: DataLike;
  /** Whether what is drawn without replacement leaves a factory's pool for good. */
  mutate?: boolean;
}

export const SAMPLE_OPTIONS: string[] = ["size", "replace", "probs", "mutate"];

/** A longer plain array would exhaust the heap. */
const MAX_SIZE = 1e8;

export function checkRequest({ size = 0, replace = true, mutate = false }: SampleOptions): void {
  if (!(isCount(size) && size <= MAX_SIZE)) {
    throw new RangeError(`size must be a whole number from 0 to ${MAX_SIZE}, not ${shown(size)}`);
  }
  checkFlag("replace", replace);
  checkFlag("mutate", mutate);
}

function weightsOf(probs: DataLike, length: number): Float64Array {
  const weights = new Float64Array(valuesOf("probs", probs));
  if (weights.length !== length) {
    throw new RangeError(`x has length ${length}, but probs has ${weights.length}`);
  }
  const bad = weights.findIndex((weight) => !isNonNegative(weight));
  if (bad < 0) return weights;
  throw new RangeError(`probs[${bad}] must be finite and at least 0, not ${weights[bad]}`);
}

/** What can be drawn from: a string, or any container of any elements. */
export type Population<T> = ArrayLike<T> | Collection<T>;

export function populationOf<T>(x: Population<T>): ArrayLike<T> {
  if (typeof x === "string") return Array.from(x as ArrayLike<T>);
  if (isData(x)) return itemsOf("x", x as Collection<T>);
  throw new TypeError("x must be an array, a typed array or a string");
}

export class Pool<T> {
  readonly items: ArrayLike<T>;
  private readonly weights?: Float64Array;
  /** How many of the items can be drawn. */
  readonly available: number;
  private picker?: Picker;

  constructor(x: Population<T>, probs?: DataLike) {
    this.items = populationOf(x);
    const { length } = this.items;
    if (probs !== undefined) this.weights = weightsOf(probs, length);
    this.available = this.weights?.reduce((count, weight) => count + +(weight > 0), 0) ?? length;
  }

  /** The indices of one sample. */
  draw({ size = this.items.length, replace = true }: SampleOptions, uniform: Uniform): number[] {
    const { items, weights, available } = this;
    if (size === 0) return [];
    if (available < (replace ? 1 : size)) {
      const how = replace ? "" : " without replacement";
      const which = weights ? " with a chance above 0" : "";
      throw new RangeError(`size is ${size}${how}, but x has ${available} elements${which}`);
    }
    if (weights && !replace) return firstArrivals(weights, size, uniform);
    this.picker ??= weights ? weightedPicker(weights) : (next) => indexBelow(items.length, next);
    const pick = replace ? this.picker : distinctPicker(items.length);
    const indices: number[] = [];
    while (indices.length < size) indices.push(pick(uniform));
    return indices;
  }

  without(indices: number[]): Pool<T> {
    const taken = new Set(indices);
    const isLeft = (_: unknown, i: number): boolean => !taken.has(i);
    return new Pool(Array.from(this.items).filter(isLeft), this.weights?.filter(isLeft));
  }
}
