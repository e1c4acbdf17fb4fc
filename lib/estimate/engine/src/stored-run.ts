import { Calibration, FEWEST_CALIBRATED } from "./calibration/calibration.js";
import { subjectOf } from "./calibration/controls.js";
import type { Fit } from "./calibration/correction.js";
import {
  closenessOf,
  closestOf,
  guidesOf,
  PILOT,
  residualShift,
  weightedCdf,
  weightsOf,
} from "./calibration/weights.js";
import type { Distribution } from "./exact/distribution.js";
import { exactly } from "./exact/exactly.js";
import { add, type Value } from "./graph/value.js";
import type { Reader } from "./sampling/plan.js";
import { columnOf, pass } from "./sampling/samples.js";
import { Store } from "./sampling/store.js";
import type { Streams } from "./sampling/streams.js";
import { sampleCdf } from "./summary/quantiles.js";
import { EMPTY, merge, type Tally, tallyOf } from "./summary/tally.js";

/** A longer column costs more to allocate than to draw, so it is not stored for a mean alone. */
const MAX_TALLIED = 2 ** 18;

/** A line on more inputs than this would cost more than the function. Their sum stands for them. */
const MAX_CONTROLS = 12;

/** Chance gives the pilot samples this rank correlation once in 1e8 times. */
const LINKED = 0.25;

/** The values that will be asked about next, which one pass can sample too. */
export type Next = () => Value[];

/** A run of one length, whose columns are kept. A value built on one of them costs only its new steps. */
export class StoredRun {
  readonly store: Store;
  private readonly calibration: Calibration | undefined;
  /** Those of the last value whose cdf was asked for. */
  private weighting: { value: Value; weights?: Float64Array } | undefined;

  /** @param isCalibrated - whether exact knowledge corrects the sampled answers */
  constructor(
    private readonly streams: Streams,
    readonly count: number,
    isCalibrated: boolean,
  ) {
    this.store = new Store(streams, count);
    this.calibration =
      isCalibrated && count >= FEWEST_CALIBRATED
        ? new Calibration(count, (truth) => this.weighedChance(truth))
        : undefined;
  }

  /** The samples of a value, which are valid until the next call. */
  column(value: Value, next?: Next, readers: Reader[] = []): Float64Array {
    const { store, streams, count } = this;
    if (value.kind !== "samples" || value.samples.length < count)
      return store.get(value, next, readers);
    pass(readers, streams, count, store.columns);
    return value.samples.subarray(0, count);
  }

  /** @param readers - others who read in the same pass */
  tally(value: Value, next?: Next, readers: Reader[] = []): Tally {
    const { store, streams, count } = this;
    if (count <= MAX_TALLIED || store.columns.has(value))
      return tallyOf(this.column(value, next, readers));
    let total = EMPTY;
    const read: Reader["read"] = ([block]) => {
      total = merge(total, tallyOf(block));
    };
    pass([...readers, { args: [value], read }], streams, count, store.columns);
    return total;
  }

  /** The tally, and the moments as exact knowledge corrects them, from one pass. */
  moments(value: Value, next: Next = () => []): { tally: Tally; fit?: Fit } {
    const { calibration, count } = this;
    const isBare = value.kind === "samples" && !value.means && value.args.length === 0;
    if (!calibration || isBare) return { tally: this.tally(value, next) };
    const isBatch = count <= MAX_TALLIED && !calibration.fitOf(value);
    const regressions = calibration.regressions([value, ...(isBatch ? next() : [])]);
    const tally = this.tally(value, next, regressions.readers);
    regressions.finish(regressions.take());
    return { tally, fit: calibration.fitOf(value) };
  }

  /** Copies of the values' samples. The same pass works out their moments, for what is built on them. */
  calibratedColumns(values: readonly Value[]): Float64Array[] {
    const regressions = this.calibration?.regressions(values);
    const all = (): Value[] => values.slice(0, this.store.capacity);
    const columns = values.map((value, i) =>
      this.column(value, all, i ? [] : regressions?.readers).slice(),
    );
    regressions?.finish(regressions.take());
    return columns;
  }

  /** The moments of samples that were computed from those of the inputs. */
  fitOfMapped(samples: Float64Array, inputs: readonly Value[]): Fit | undefined {
    const args = inputs.length > MAX_CONTROLS ? [inputs.reduce((a, b) => add(a, b))] : inputs;
    const { fit } = this.moments({ kind: "samples", samples, args });
    const law = inputs.length === 1 && exactly(inputs[0]).law;
    if (!fit || !law) return fit;
    const shift = residualShift(samples, this.column(inputs[0]), law, fit[0].mean);
    return fit.map(({ mean, stdev }) => ({ mean: mean + shift, stdev }));
  }

  private pilotsOf(values: readonly Value[]): Float64Array[] {
    return values.map((value) => columnOf(value, this.streams, 0, PILOT, this.store.columns));
  }

  /** Those of the values that these samples plainly depend on. */
  linkedTo(samples: Float64Array, values: readonly Value[]): Value[] {
    if (!this.calibration || this.count < PILOT) return [];
    const closeness = closenessOf(samples.subarray(0, PILOT), this.pilotsOf(values));
    return values.filter((_, i) => closeness[i] > LINKED);
  }

  private findWeights(value: Value): Float64Array | undefined {
    const guides = this.calibration && this.count >= PILOT ? guidesOf([value]) : [];
    if (guides.length === 0) return undefined;
    const [pilot, ...pilots] = this.pilotsOf([value, ...guides]);
    const guide = guides[closestOf(pilot, pilots)];
    return guide && weightsOf(this.column(guide), exactly(guide).law as Distribution);
  }

  private weightsFor(value: Value): Float64Array | undefined {
    if (this.weighting?.value !== value)
      this.weighting = { value, weights: this.findWeights(value) };
    return this.weighting.weights;
  }

  private weighedChance(truth: Value): number | undefined {
    const subject = subjectOf(truth);
    const weights = subject && this.weightsFor(subject);
    return weights && 1 - weightedCdf(this.column(truth), weights, 0);
  }

  cdf(value: Value, x: number): number {
    const [weights, column] = [this.weightsFor(value), this.column(value)];
    return weights ? weightedCdf(column, weights, x) : sampleCdf(column, x);
  }
}
