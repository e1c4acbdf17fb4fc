// The iterators of statistics.
import { datumOf, isContainer, itemsOf } from "@ogive/core-data";
import { checkOptions } from "@ogive/core-domain/options";
import {
  type IteratorOver,
  mapSteps,
  type SignalOptions,
  type Source,
} from "@ogive/core-iterate/steps";
import { isMapped } from "@ogive/core-reduction/whole";
import {
  type AnyStatistic,
  RUNNING_OPTIONS,
  type RunningOptions,
  settingsOf,
  summaryOf,
} from "./settings.js";
import { runningOf } from "./stepwise.js";

export type { IteratorOver, Source };

export interface IteratorOptions extends RunningOptions, SignalOptions {}

/** The statistic after each value of a source, or each pair. */
export function iterate<S extends Source>(
  source: S,
  statistic: AnyStatistic,
  options: IteratorOptions = {},
): IteratorOver<S> {
  const settings = settingsOf(statistic, options, ["signal"]);
  const running = runningOf(settings);
  const { name, isPaired } = settings.summary;
  function ofPair(value: unknown): number {
    const pair = isContainer(value) ? itemsOf("source", value) : [];
    if (pair.length === 2) return running.next(datumOf("x", pair[0]), datumOf("y", pair[1]));
    throw new TypeError(`${name} is of pairs, so each value of source must be [x, y]`);
  }
  const ofValue = (value: unknown): number => running.next(datumOf("source", value), 0);
  return mapSteps(source, isPaired ? ofPair : ofValue, options.signal);
}

/** The options of an iterator, with those of its statistic. */
export type OptionsWith<Own> = IteratorOptions & Omit<Own, "weights">;

/** `iterate`, where some options are for the statistic's `factory`. */
export function iterateWith<S extends Source>(
  source: S,
  factory: (own?: object) => AnyStatistic,
  options: object = {},
): IteratorOver<S> {
  const { options: own = [] } = summaryOf(factory());
  checkOptions(options, [...own, ...RUNNING_OPTIONS, "signal"]);
  const those = (isOwn: boolean): object =>
    Object.fromEntries(Object.entries(options).filter(([name]) => own.includes(name) === isOwn));
  return iterate(source, factory(those(true)), those(false));
}

/** An iterator with all but its source fixed. */
export type Stage = <S extends Source>(source: S, options?: SignalOptions) => IteratorOver<S>;

export function stageOf(
  run: (source: Source, options: object) => unknown,
  options: object = {},
): Stage {
  // A run over nothing checks the options.
  run([], options);
  return ((source, more) => run(source, { signal: more?.signal, ...options })) as Stage;
}

/** The iterator of one statistic. */
export interface StatisticIterator<Options = IteratorOptions> {
  <S extends Source>(source: S, options?: Options): IteratorOver<S>;
  /** As a callback of `map`, which also passes an index and the list. */
  <S extends Source>(source: S, index: number, list: readonly Source[]): IteratorOver<S>;
  /** Fixes the options, as for a stage of a pipeline. */
  factory(options?: Options): Stage;
}

/** The iterator of a statistic whose `correction` may stand in place of the options. */
export type DispersionIterator<Options> = StatisticIterator<Options> &
  (<S extends Source>(source: S, correction: number) => IteratorOver<S>);

export function iteratorOf<Options extends object>(statistic: {
  factory(own?: object): AnyStatistic;
}): DispersionIterator<Options> {
  function plain(source: Source, options?: object | number, list?: unknown): unknown {
    if (isMapped(source, options, list)) return plain(source);
    const isShort =
      typeof options === "number" && summaryOf(statistic.factory()).options?.includes("correction");
    return iterateWith(
      source,
      statistic.factory,
      isShort ? { correction: options } : (options as object),
    );
  }
  const factory = (options?: object): Stage => stageOf(plain, options);
  return Object.assign(plain, { factory }) as DispersionIterator<Options>;
}
