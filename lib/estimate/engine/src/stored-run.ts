import { clamp } from "@ogive/core-domain";
import { Calibration, FEWEST_CALIBRATED } from "./calibration/calibration.js";
import { subjectOf } from "./calibration/controls.js";
import type { Fit } from "./calibration/correction.js";
import { errorOf, withError } from "./calibration/jackknife.js";
import { guidesOf } from "./calibration/guides.js";
import { exactly } from "./exact/exactly.js";
import { bounds } from "./graph/bounds.js";
import { holdsSamples, isData } from "./graph/sets.js";
import { lessOrEqual } from "./graph/truth.js";
import { add, type Value } from "./graph/value.js";
import type { Reader } from "./sampling/plan.js";
import { columnOf, pass } from "./sampling/samples.js";
import { Store } from "./sampling/store.js";
import type { Streams } from "./sampling/streams.js";
import type { Mapped } from "./sampling/tails/draws.js";
import { TailRun } from "./sampling/tails/run.js";
import { covarianceOf, jointOfLong } from "./summary/joint.js";
import { rankCorrelationsOf } from "./summary/spearman.js";
import { sampleCdf } from "./summary/quantiles.js";
import { type Strata, strataOf, stratifiedMean } from "./summary/strata.js";
import { EMPTY, merge, type Tally, tallyOf } from "./summary/tally.js";

/** A longer column costs more to allocate than to draw, so it is not stored for a mean alone. */
const MAX_TALLIED = 2 ** 18;

/** A line on more inputs than this would cost more than the function. Their sum stands for them. */
const MAX_CONTROLS = 12;

/** Chance gives the pilot samples this rank correlation once in 1e8 times. */
const LINKED = 0.25;

/** With a lower rank correlation, two probabilities share too little error for it to cancel. */
const CLOSE = 0.8;

/** How many samples show which values are linked. */
const PILOT = 512;

/** The values that will be asked about next, which one pass can sample too. */
export type Next = () => Value[];

/** A run of one length, whose columns are kept. A value built on one of them costs only its new steps. */
export class StoredRun {
  readonly store: Store;
  private readonly calibration: Calibration | undefined;
  /** Those of the last value whose cdf was asked for. */
  private stratified: { value: Value; strata?: Strata } | undefined;

  /** @param isCalibrated - whether exact knowledge corrects the sampled answers */
  constructor(
    private readonly streams: Streams,
    readonly count: number,
    isCalibrated: boolean,
  ) {
    this.store = new Store(streams, count);
    this.calibration =
      isCalibrated && count >= FEWEST_CALIBRATED
        ? new Calibration(count, new TailRun(streams, count), (node, fit) =>
            this.withStrata(node, fit),
          )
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
    if (!calibration || isData(value)) return { tally: this.tally(value, next) };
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

  /** The moments of samples that were computed from those of the inputs, by `f` if that is known. */
  fitOfMapped(samples: Float64Array, inputs: readonly Value[], f?: Mapped["f"]): Fit | undefined {
    const args = inputs.length > MAX_CONTROLS ? [inputs.reduce((a, b) => add(a, b))] : inputs;
    const node: Mapped = { kind: "samples", samples, args, inputs, f };
    return this.moments(node).fit;
  }

  /** The size of the rank correlation between the first samples and those of each value. */
  private closenessOf(samples: Float64Array, values: readonly Value[]): number[] {
    const pilots = values.map((value) => this.pilotOf(value));
    return rankCorrelationsOf(samples.subarray(0, PILOT), pilots).map(Math.abs);
  }

  private pilotOf(value: Value): Float64Array {
    return columnOf(value, this.streams, 0, PILOT, this.store.columns);
  }

  /** Those of the values that these samples plainly depend on. */
  linkedTo(samples: Float64Array, values: readonly Value[]): Value[] {
    if (!this.calibration || this.count < PILOT) return [];
    const closeness = this.closenessOf(samples, values);
    return values.filter((_, i) => closeness[i] > LINKED);
  }

  private strataBy(guide: Value | undefined): Strata | undefined {
    const law = guide && this.count >= PILOT && exactly(guide).law;
    return law ? strataOf(this.column(guide), law) : undefined;
  }

  /** The strata of the guide that a value follows most closely. */
  private strataFor(value: Value): Strata | undefined {
    if (this.stratified?.value !== value) {
      const guides = this.calibration && this.count >= PILOT ? guidesOf([value]) : [];
      const closeness = guides.length > 0 ? this.closenessOf(this.pilotOf(value), guides) : [];
      const guide = guides[closeness.indexOf(Math.max(...closeness, CLOSE))];
      this.stratified = { value, strata: this.strataBy(guide) };
    }
    return this.stratified.strata;
  }

  /** A comparison takes the strata of its subject's cdf, and a function of one input those of that input. */
  private withStrata(node: Value, fit: Fit): Fit {
    const subject = subjectOf(node);
    const [input] = node.kind === "samples" && node.args.length === 1 ? node.args : [];
    const strata = subject ? this.strataFor(subject) : this.strataBy(input);
    if (!strata) return fit;
    const ys = this.column(node);
    if (!input) return { ...fit, means: withError(...stratifiedMean(strata, (i) => ys[i])) };
    // The strata take the error out of what the line on the input leaves, however the function bends.
    const [xs, centre] = [this.column(input), exactly(input).mean as number];
    const joint = jointOfLong([xs, ys]);
    const slope = covarianceOf(joint, 0, 1) / covarianceOf(joint, 0, 0);
    const [mean] = fit.means;
    const [shift, error] = stratifiedMean(strata, (i) => ys[i] - mean - slope * (xs[i] - centre));
    return error < errorOf(fit.means) ? { ...fit, means: withError(mean + shift, error) } : fit;
  }

  cdf(value: Value, x: number): number {
    const [strata, column] = [this.strataFor(value), this.column(value)];
    const share = strata
      ? stratifiedMean(strata, (i) => +(column[i] <= x))[0]
      : sampleCdf(column, x);
    const [low, high] = bounds(value);
    const isPast = (share === 0 && x >= low) || (share === 1 && x < high);
    if (!(isPast && this.calibration) || holdsSamples(value)) return share;
    // Past every sample only tail draws can tell. They must not undo the last sample's step.
    const chance = this.moments(lessOrEqual(value, x)).fit?.means[0] ?? share;
    return clamp(chance, share - 1 / this.count, share + 1 / this.count);
  }
}
