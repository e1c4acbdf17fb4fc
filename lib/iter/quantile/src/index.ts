// biome-ignore-all format: `npm run sync` writes this from lib/stats/quantile.
import { type IteratorOver, iterateWith, type Source, type Stage, stageOf, type OptionsWith } from "@ogive/core-running/iterator";
import { quantile, type QuantileOptions } from "@ogive/stats-quantile";

/**
 * An iterator of `quantile` after each value: of all so far, or of a window.
 *
 * @param source - an iterator, an iterable or a stream
 * @param p - a probability in [0, 1]
 * @param options - those of `iter/moving`, and those of `quantile` itself
 * @returns a lazy iterator, which is async if the source is
 * @example
 * [...iterQuantile([7, 1, 3, 5], 0.5)].at(-1); // => 4
 */
export function iterQuantile<S extends Source>(
  source: S,
  p: number,
  options?: OptionsWith<QuantileOptions>,
): IteratorOver<S> {
  return iterateWith(source, (own) => quantile.factory(p, own), options);
}

/** Fixes all but the source, as for a stage of a pipeline. */
function factory(p: number, options?: OptionsWith<QuantileOptions>): Stage {
  return stageOf((source, all) => iterQuantile(source, p, all), options);
}
iterQuantile.factory = factory;

export default iterQuantile;
