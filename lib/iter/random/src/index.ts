import { isCount } from "@ogive/core-domain";
import { type NumberIterator, tabulate } from "@ogive/core-iterate";

/**
 * An iterator of draws from a sampler.
 *
 * @param sampler - a function of no arguments, such as one that a family's `random.factory` returns
 * @param count - number of draws; without it, the iterator never ends
 * @returns a lazy iterator
 * @example
 * [...iterRandom(Math.random, 3)].length; // => 3
 */
export function iterRandom(sampler: () => number, count: number = Infinity): NumberIterator {
  if (typeof sampler !== "function") {
    throw new TypeError(`sampler must be a function, not ${typeof sampler}`);
  }
  if (typeof count !== "number") throw new TypeError(`count must be a number, not ${typeof count}`);
  if (!isCount(count) && count !== Infinity) {
    throw new RangeError(`count must be a whole number, at least 0, not ${count}`);
  }
  return tabulate(count, () => sampler());
}

export default iterRandom;
