// Optional flags after a function's numbers, which choose among its variants.
import { isArray } from "@ogive/core-strided";
import type { Arrays, Result } from "./arrays.js";
import type { Fixed, Forms } from "./forms.js";

type Call = ((...args: unknown[]) => unknown) & { factory(...params: unknown[]): Fixed };
/** The arguments after the first. */
type Params<A> = A extends [number, ...infer P] ? P : never;

/** A function of the numbers `A`, which the flags `F` may follow. */
export interface Flagged<A extends number[], F extends unknown[]> {
  (...args: A): number;
  (...args: [...A, ...F]): number;
  <T extends [...Arrays<A>, ...F]>(...args: T): Result<T>;
  (...args: A): number;
  /** Fixes the parameters and the flags. */
  factory(...params: [...Params<A>, ...F]): Fixed;
}

/** A boolean, or 0 or 1, is a flag. Anything else is an argument past the last, and is ignored. */
function flagOf(value: unknown): boolean | undefined {
  return typeof value === "boolean" || value === 0 || value === 1 ? Boolean(value) : undefined;
}

/** The variant that `choose` gives for up to two flags, each of which has its default there. */
export function withFlags<A extends number[], F extends unknown[]>(
  name: string,
  choose: NoInfer<(first?: boolean, second?: boolean) => Forms<A>>,
): Flagged<A, F> {
  const usual = choose() as unknown as Call;
  const count = usual.length;
  // `map` passes an index and the array, and the index is no flag.
  const chosen = (first: unknown, second: unknown): Call =>
    (first === undefined && second === undefined) || isArray(second)
      ? usual
      : (choose(flagOf(first), flagOf(second)) as unknown as Call);
  const plain = (...args: unknown[]): unknown =>
    chosen(args[count], args[count + 1])(args[0], args[1], args[2], args[3], args[4]);
  const factory = (...params: unknown[]): Fixed =>
    chosen(params[count - 1], params[count]).factory(...params);
  Object.defineProperties(plain, { name: { value: name }, length: { value: count } });
  return Object.assign(plain, { factory }) as Flagged<A, F>;
}
