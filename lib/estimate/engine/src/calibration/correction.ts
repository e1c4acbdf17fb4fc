// Corrects a value's sampled moments by how far the samples of its controls miss theirs.
import type { Moments } from "../exact/moments.js";
import type { Value } from "../graph/value.js";
import { type Joint, stdevOf } from "../summary/joint.js";
import { identityOf } from "./formulas.js";
import { errorOf, jointReplicas, type Replicas, replicate } from "./jackknife.js";
import { type Regressed, regressed } from "./regression.js";

/** The moments of a value, with the replicas that show their errors. */
export interface Fit {
  means: Replicas;
  stdevs: Replicas;
  /** Why the mean may be further off than its error says. */
  warning?: string;
}

export const replicaOf = ({ means, stdevs }: Fit, i: number): Moments => ({
  mean: means[i],
  stdev: stdevs[i],
});

/** The fits of a value's controls. */
export type Targets = Record<"operands" | "deeper" | "squares", Fit[]>;

/** What some draws, plain or weighted, show of a value. */
export interface Correction {
  own: Fit;
  corrected: Fit;
  /** Whether the corrected mean is that of a sum, which holds however far the draws reach. */
  isIdentity: boolean;
  /** Whether the draws of an operand may be unlike its mean, or are unlike its deviation. */
  missesMean: boolean;
  missesStdev: boolean;
  /** Whether what the controls leave unexplained shows in few draws, or in none. */
  isSparse: boolean;
}

/** Draws miss a moment by this many standard errors. */
const MISSED = 4;

/** A deviation with a larger relative error rests on few draws: on under 25, for a truth. So does one of 0. */
const ROUGH = 0.1;

const misses = (own: Replicas, target: Replicas): boolean =>
  Math.abs(own[0] - target[0]) > MISSED * Math.hypot(errorOf(own), errorOf(target));

const isRough = (stdevs: Replicas): boolean => !(errorOf(stdevs) < ROUGH * stdevs[0]);

/** A correction passes on the errors of its targets. It is dropped if they double that of the samples. */
const steadier = (line: Replicas, own: Replicas): Replicas =>
  errorOf(line) <= 2 * errorOf(own) ? line : own;

/** @param slices - the joint tallies of the value and its controls, in the order of `listOf` */
export function correctionOf(node: Value, slices: readonly Joint[], targets: Targets): Correction {
  const joints = jointReplicas(slices);
  const ownOf = (column: number): Fit => ({
    means: joints.map((joint) => joint.means[column]),
    stdevs: joints.map((joint) => stdevOf(joint, column)),
  });
  const { operands, deeper, squares } = targets;
  const all = [...operands, ...deeper, ...squares];
  function regressedOn(count: number): Replicas<Regressed> {
    const used = Array.from({ length: count }, (_, i) => i + 1);
    return joints.map((joint, i) =>
      regressed(joint, used, (column) => replicaOf(all[column - 1], i)),
    );
  }
  const [lines, curves] = [all.length - squares.length, all.length].map(regressedOn);

  const own = ownOf(0);
  const meanOf = identityOf(node);
  const sums = meanOf && replicate((i) => meanOf(operands.map((fit) => replicaOf(fit, i))));
  const means = steadier(sums ?? curves.map(({ mean }) => mean), own.means);
  const stdevs = steadier(
    lines.map(({ stdev }) => stdev),
    own.stdevs,
  );
  const residuals = lines.map(({ residual }) => residual);
  const seen = operands.map((_, i) => ownOf(i + 1));
  const isIdentity = means === sums;
  const warning = isIdentity ? operands.find((fit) => fit.warning)?.warning : undefined;
  return {
    own,
    corrected: { means, stdevs, warning },
    isIdentity,
    missesMean: seen.some(
      ({ means }, i) => operands[i].warning || misses(means, operands[i].means),
    ),
    missesStdev: seen.some(({ stdevs }, i) => misses(stdevs, operands[i].stdevs)),
    isSparse: !isIdentity && isRough(residuals),
  };
}
