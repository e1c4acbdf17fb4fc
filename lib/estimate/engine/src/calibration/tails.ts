// A correction carries a line out to its controls' true moments. Where the plain samples have not been
// that far, the line is fitted to weighted draws that have (Owen and Zhou 2000, "Safe and effective
// importance sampling"). Where no draws can go, the fit has a warning.
import { rarestChanceIn } from "../exact/rarity.js";
import { bounds } from "../graph/bounds.js";
import type { Value } from "../graph/value.js";
import type { TailDraws } from "../sampling/tails/run.js";
import { type Joint, weightedJointOf } from "../summary/joint.js";
import type { Correction, Fit } from "./correction.js";
import { errorOf, SLICES, withError } from "./jackknife.js";

export const HEAVY_TAIL: string =
  "this mean is sampled, and its tail is too heavy to trust; use the median, or more samples";
const UNSEEN = "this mean is sampled, and may rest on events too rare for its samples to show";

/** An event is rare if the plain samples should have it fewer times than this. */
const FEW = 25;

/** A draw with less weight is among the deepest. A mean that moves without those goes on past them. */
const DEEP = 1e-11;

/** An error that cannot be trusted matters if it is this share of the mean. */
const NOTICEABLE = 0.05;

function slicesOf({ columns, weights }: TailDraws, least: number): Joint[] {
  // A draw that is no number, as from the logarithm of a normal's far tail, is left out.
  const [[xs], kept] = [columns, weights.slice()];
  for (let i = 0; i < kept.length; i++) if (kept[i] < least || Number.isNaN(xs[i])) kept[i] = 0;
  return Array.from({ length: SLICES }, (_, k) => {
    const slice = (x: Float64Array): Float64Array =>
      x.subarray((k * x.length) / SLICES, ((k + 1) * x.length) / SLICES);
    return weightedJointOf(columns.map(slice), slice(kept));
  });
}

/**
 * @param plain - what the `count` plain samples show
 * @param draw - gives tail draws, if there can be any, with the correction for slices of them
 */
export function withTails(
  node: Value,
  count: number,
  plain: Correction,
  draw: () => { draws: TailDraws; correct(slices: Joint[]): Correction } | undefined,
): Fit {
  const [low, high] = bounds(node);
  const [stdev] = plain.own.stdevs;
  // Between near bounds, what no sample has shown cannot matter.
  const isOpen = (high - low) / count > errorOf(plain.own.means);
  const isRare = isOpen && rarestChanceIn(node) * count < FEW;
  if (!(plain.missesMean || plain.missesStdev || plain.isSparse || isRare)) return plain.corrected;

  /** An error that few draws show is rough. It must allow for one sample unlike them all. */
  function widened(fit: Fit, { isSparse }: Correction): Fit {
    if (!isSparse) return fit;
    const [found, error] = [fit.means[0], errorOf(fit.means)];
    const least = (stdev || Math.abs(found) || high - low) / count;
    const matters = error > Math.max(NOTICEABLE * Math.abs(found), stdev / Math.sqrt(count) / 4);
    if (matters || least === Infinity) return { ...fit, warning: stdev ? HEAVY_TAIL : UNSEEN };
    return error < least ? { ...fit, means: withError(found, least) } : fit;
  }

  function flagged(fit: Fit, { isIdentity, missesMean }: Correction): Fit {
    return isOpen && !isIdentity && (missesMean || isRare) ? { ...fit, warning: UNSEEN } : fit;
  }

  const tails = draw();
  if (!tails) {
    // Only a sum or a product is known to go on in a line.
    const isTrusted = !plain.missesMean || plain.isIdentity || node.kind === "multiply";
    return flagged(widened(isTrusted ? plain.corrected : plain.own, plain), plain);
  }
  const { draws, correct } = tails;
  const [all, shallow] = [0, DEEP].map((least) => correct(slicesOf(draws, least)));
  const { means } = widened(shallow.corrected, shallow);
  if (!(Math.abs(all.corrected.means[0] - means[0]) <= errorOf(means)))
    return { ...plain.own, warning: HEAVY_TAIL };
  const stdevs = all.corrected.stdevs.map((each) => each * (draws.stdevScale ?? 1));
  const fit = widened({ ...all.corrected, stdevs }, all);
  return draws.isComplete ? fit : flagged(fit, all);
}
