// Corrects a value's sampled moments by the errors in those of its operands: control variates.
import type { Moments } from "../exact/moments.js";
import type { Value } from "../graph/value.js";
import type { Joint } from "../summary/joint.js";
import { isProduct } from "./controls.js";
import { signOf } from "./formulas.js";
import { errorOf, type Replicas, replicate } from "./jackknife.js";
import { correlationOf, covarianceOf, regressed, stdevOf } from "./regression.js";

/** The moments of a value, with the replicas that show their errors. */
export type Fit = Replicas<Moments>;

type Moment = keyof Moments;

/** A correction is dropped if it multiplies the error by more than this. The errors are rough. */
const MAX_GROWTH = 1.5;

/** Samples that are this many standard errors from an operand's moment have missed its tail. */
const MISSED = 3;

/** The line is then carried past the data, so it must fit closely. */
const CLOSE_FIT = 0.25;

const pick = (fit: Fit, moment: Moment): Replicas => fit.map((each) => each[moment]);

function sampled(joints: Replicas<Joint>, column: number): Fit {
  return joints.map((joint) => ({ mean: joint.means[column], stdev: stdevOf(joint, column) }));
}

/**
 * @param node - the value
 * @param joints - the tallies of the value, its operands and its further controls
 * @param operands - the operands' own fits, in the order of their columns
 * @param further - likewise for the further controls
 */
export function corrected(
  node: Value,
  joints: Replicas<Joint>,
  operands: Fit[],
  further: Fit[],
): Fit {
  const plain = sampled(joints, 0);
  const controls = [...operands, ...further];
  const columns = operands.map((_, i) => i + 1);
  const own = columns.map((column) => sampled(joints, column));
  const lineOn = (used: number[], isFixed: boolean = false): Fit =>
    joints.map((joint, i) =>
      regressed(joint, used, (column) => controls[column - 1][isFixed ? 0 : i]),
    );
  const lineOnAll = lineOn(columns);
  const isSteady = (replicas: Replicas, moment: Moment, growth: number = MAX_GROWTH): boolean =>
    errorOf(replicas) <= growth * errorOf(pick(plain, moment));

  /** Whether the line's own error is small, beside the plain error or beside the correction. */
  function fitsClosely(used: number[], moment: Moment): boolean {
    const line = pick(lineOn(used, true), moment);
    const correction = Math.abs(line[0] - plain[0][moment]);
    return isSteady(line, moment, CLOSE_FIT) || errorOf(line) <= CLOSE_FIT ** 2 * correction;
  }

  /** By regression on as many operands as can be trusted. The one that is furthest off goes first. */
  function byRegression(moment: Moment): Replicas {
    const misses = own.map((fit, i) => {
      const gap = Math.abs(operands[i][0][moment] - fit[0][moment]);
      return Number.isFinite(gap) ? gap && gap / errorOf(pick(fit, moment)) : Infinity;
    });
    const order = columns.toSorted((a, b) => misses[b - 1] - misses[a - 1]);
    for (let dropped = 0; dropped < order.length; dropped++) {
      const used = order.slice(dropped);
      const line = pick(dropped ? lineOn(used) : lineOnAll, moment);
      const isMissed = misses[used[0] - 1] > MISSED;
      if (isSteady(line, moment) && (!isMissed || fitsClosely(used, moment))) return line;
      // One operand passes on no more error than it has. Two may cancel, and leave only their errors.
      const alone = used.slice(0, 1);
      if (fitsClosely(alone, moment)) return pick(lineOn(alone), moment);
    }
    return pick(plain, moment);
  }

  /** The moment by a line on further controls, if that fits far more closely than one on the operands. */
  function improved(usual: Replicas, moment: Moment): Replicas {
    if (further.length === 0) return usual;
    const misfitOf = (used: number[]): number => errorOf(pick(lineOn(used, true), moment));
    const added = further.map((_, i) => columns.length + 1 + i);
    // A deviation from several controls would rest on their sampled correlations.
    const choices = [
      ...added.map((column) => [column]),
      ...(moment === "mean" ? [[...columns, ...added]] : []),
    ];
    let [best, least] = [usual, CLOSE_FIT * Math.min(misfitOf([]), misfitOf(columns))];
    for (const used of choices) {
      const misfit = misfitOf(used);
      if (!(misfit < least)) continue;
      const line = pick(lineOn(used), moment);
      if (errorOf(line) <= MAX_GROWTH * errorOf(usual)) [best, least] = [line, misfit];
    }
    return best;
  }

  /** The samples' own, or from their correlation and the corrected deviations if that is steadier. */
  function covariance(a: Fit, b: Fit): Replicas {
    const direct = joints.map((joint) => covarianceOf(joint, 1, operands.length));
    const scaled = joints.map(
      (joint, i) => correlationOf(joint, 1, operands.length) * a[i].stdev * b[i].stdev,
    );
    return errorOf(scaled) <= errorOf(direct) ? scaled : direct;
  }

  /** The mean of a sum or a product, from those of its operands. */
  function byIdentity(): Replicas | undefined {
    const [a, b = a] = operands;
    const sign = signOf(node);
    if (sign) return replicate((i) => a[i].mean + sign * b[i].mean);
    return isProduct(node)
      ? covariance(a, b).map((each, i) => a[i].mean * b[i].mean + each)
      : undefined;
  }

  const identity = byIdentity();
  const means =
    identity && isSteady(identity, "mean") ? identity : improved(byRegression("mean"), "mean");
  const stdevs = improved(byRegression("stdev"), "stdev");
  return replicate((i) => ({ mean: means[i], stdev: stdevs[i] }));
}
