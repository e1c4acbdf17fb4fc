// biome-ignore-all format: `npm run sync` writes this from lib/stats/covariance.
import { iteratorOf, type StatisticIterator, type OptionsWith } from "@ogive/core-running/iterator";
import { covariance, type CovarianceOptions } from "@ogive/stats-covariance";

/**
 * An iterator of `covariance` after each pair: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream, of pairs
 * @param options - those of `iter/moving`, and those of `covariance` itself
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterCovariance([[1, 2], [2, 4], [3, 9]])].at(-1); // => 3.5
 */
export const iterCovariance: StatisticIterator<OptionsWith<CovarianceOptions>> = iteratorOf(covariance);

export default iterCovariance;
