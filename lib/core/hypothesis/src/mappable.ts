/** A function that can also be a callback of `map`, which passes an index and the list. */
export interface Mappable<Args extends unknown[], Result> {
  (...args: Args): Result;
  (x: Args[0], index: number, list: readonly Args[0][]): Result;
}

/** Keeps the index and the list that `map` passes from being taken as further data. */
export function mappable<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): Mappable<Args, Result> {
  return (...args: unknown[]) => {
    const [x, index, list] = args;
    const isMapped = typeof index === "number" && Array.isArray(list) && list[index] === x;
    return run(...((isMapped ? [x] : args) as Args));
  };
}
