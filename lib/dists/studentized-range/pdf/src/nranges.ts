// The optional last argument: the variable is then the largest of that many ranges over one S.
import type { Fixed, Forms } from "@ogive/core-factory";
import { isArray } from "@ogive/core-strided";
import { isValid } from "@ogive/dists-studentized-range-support/valid";

type Full = Forms<[x: number, r: number, v: number, nranges: number]>;

/** A function of the arguments `A`, which `nranges` may follow. */
export type Ranged<A extends number[]> = Forms<A> & Forms<[...A, nranges: number]>;

export function areValid(r: number, v: number, nranges: number): boolean {
  return isValid(r, v) && nranges >= 1 && Number.isSafeInteger(nranges);
}

/** `f`, with one range unless it is told of more. */
export function withOneRange<A extends number[]>(name: string, f: Full): Ranged<A> {
  // `map` passes an index and the array, and the index is no number of ranges.
  const plain = (x: number, r: number, v: number, nranges = 1, array?: unknown): number =>
    f(x, r, v, isArray(array) ? 1 : nranges);
  const factory = (r: number, v: number, nranges = 1): Fixed => f.factory(r, v, nranges);
  return Object.assign(Object.defineProperty(plain, "name", { value: name }), {
    factory,
  }) as unknown as Ranged<A>;
}
