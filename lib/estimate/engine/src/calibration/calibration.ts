// Sampled moments must agree with exact ones, or a formula that subtracts one from another keeps the
// whole sampling error. So each value's moments are worked out from its operands', up the graph.
import { clamp } from "@ogive/core-domain";
import { exactly } from "../exact/exactly.js";
import type { Moments } from "../exact/moments.js";
import { bounds } from "../graph/bounds.js";
import { isData } from "../graph/sets.js";
import { isTruth } from "../graph/truth.js";
import type { Value } from "../graph/value.js";
import { walk } from "../graph/walk.js";
import type { Reader } from "../sampling/plan.js";
import { tailDrawsOf } from "../sampling/tails/draws.js";
import type { TailRun } from "../sampling/tails/run.js";
import { type Joint, jointOf, mergeJoints, NO_JOINT } from "../summary/joint.js";
import { type Controls, controlsOf, listOf, subjectOf } from "./controls.js";
import { correctionOf, type Fit, replicaOf, type Targets } from "./correction.js";
import { formulaOf } from "./formulas.js";
import { replicate, SLICES } from "./jackknife.js";
import { withTails } from "./tails.js";

/** A shorter run has too few samples to fit a line to, and is left as it is. */
export const FEWEST_CALIBRATED: number = 64;

/** For each value that needs one, a joint tally for each slice of the run. */
export type Findings = Joint[][];

/** What a pass over the graph must gather for the moments of some values. */
export interface Regressions {
  readers: Reader[];
  /** What the readers have gathered since the last call. */
  take(): Findings;
  /** Works out the moments, from the findings of the whole run. */
  finish(findings: Findings): void;
}

export function mergeFindings(a: Findings, b: Findings): Findings {
  return a.map((slices, i) => slices.map((slice, j) => mergeJoints(slice, b[i][j])));
}

/** The fit of a value that needs no sampling. A set that an earlier release saved has fewer replicas. */
function knownFit(node: Value): Fit | undefined {
  const padded = (xs: readonly number[]): Fit["means"] => replicate((i) => xs[i] ?? xs[0]);
  if (node.kind === "samples") {
    const { means, stdevs = [], warning } = node;
    return means && { means: padded(means), stdevs: padded(stdevs), warning };
  }
  const { mean = NaN, stdev } = exactly(node);
  if (stdev === undefined) return undefined;
  return { means: padded([mean]), stdevs: padded([stdev]) };
}

/** Puts in what is exact, and keeps to what bounds allow (Bhatia and Davis 2000), which a truth attains. */
function constrained(node: Value, fit: Fit): Fit {
  const [{ mean, stdev }, [low, high]] = [exactly(node), bounds(node)];
  const centre = mean ?? clamp(fit.means[0], low, high);
  const means = fit.means.map((each) => mean ?? each - fit.means[0] + centre);
  const stdevs = fit.stdevs.map((each, i) => {
    const most = Math.sqrt(Math.max((high - means[i]) * (means[i] - low), 0));
    return stdev ?? (isTruth(node) || each > most ? most : each);
  });
  return { means, stdevs, warning: mean === undefined ? fit.warning : undefined };
}

/** The moments of the values of one run. Each is worked out once, so it is the same for all who ask. */
export class Calibration {
  private readonly fits = new WeakMap<Value, Fit>();

  /** @param stratified - improves a fit from the plain samples, where those are stored */
  constructor(
    private readonly count: number,
    private readonly tails: TailRun,
    private readonly stratified = (_: Value, fit: Fit): Fit => fit,
  ) {}

  /** Undefined until the regressions of the value have finished. */
  fitOf(node: Value): Fit | undefined {
    return this.fits.get(node) ?? knownFit(node);
  }

  regressions(values: readonly Value[]): Regressions {
    const isOpen = (node: Value): boolean => !this.fitOf(node);
    const regressed = new Map<Value, Controls>();
    const open = walk(values.filter(isOpen), (node) => {
      if (formulaOf(node)) return node.args.filter(isOpen);
      const controls = controlsOf(node);
      regressed.set(node, controls);
      return [...controls.operands, ...controls.deeper].filter(isOpen);
    });
    const tallied = open.filter((node) => regressed.has(node));
    const empty = (): Findings => tallied.map(() => Array(SLICES).fill(NO_JOINT));
    let gathered = empty();
    const length = Math.ceil(this.count / SLICES);
    const readers = tallied.map(
      (node, i): Reader => ({
        args: [node, ...listOf(regressed.get(node) as Controls)],
        read(blocks, start) {
          for (let from = 0, to = 0; from < blocks[0].length; from = to) {
            const slice = Math.floor((start + from) / length);
            to = Math.min((slice + 1) * length - start, blocks[0].length);
            const parts = blocks.map((block) => block.subarray(from, to));
            gathered[i][slice] = mergeJoints(gathered[i][slice], jointOf(parts));
          }
        },
      }),
    );
    return {
      readers,
      take() {
        const findings = gathered;
        gathered = empty();
        return findings;
      },
      finish: (findings) => {
        let next = 0;
        for (const node of open) {
          const controls = regressed.get(node);
          const fit = controls
            ? this.sampled(node, controls, findings[next++])
            : this.byFormula(node);
          this.fits.set(node, constrained(node, fit));
        }
      },
    };
  }

  private byFormula(node: Value): Fit {
    const [formula, args] = [formulaOf(node), node.args.map((arg) => this.fitOf(arg) as Fit)];
    const moments = replicate((i) => formula?.(args.map((arg) => replicaOf(arg, i))) as Moments);
    const [means, stdevs] = [moments.map(({ mean }) => mean), moments.map(({ stdev }) => stdev)];
    return { means, stdevs, warning: args.find((arg) => arg.warning)?.warning };
  }

  private targetsOf(controls: Controls): Targets {
    const fitsOf = (nodes: Value[]): Fit[] => nodes.map((node) => this.fitOf(node) as Fit);
    const operands = fitsOf(controls.operands);
    const squares = controls.squares.map((): Fit => {
      const [{ means, stdevs }] = operands;
      return { means: replicate((i) => means[i] ** 2 + stdevs[i] ** 2), stdevs: [] };
    });
    return { operands, deeper: fitsOf(controls.deeper), squares };
  }

  private sampled(node: Value, controls: Controls, slices: Joint[]): Fit {
    const plain = correctionOf(node, slices, this.targetsOf(controls));
    if (isData(node)) return plain.own;
    const fit = withTails(node, this.count, plain, () => {
      // A rare truth follows what it compares, as L > 100k does a rare loss in L.
      const subject = subjectOf(node);
      const used = subject && knownFit(subject) ? { ...controls, operands: [subject] } : controls;
      const draws = tailDrawsOf(this.tails, node, listOf(used));
      return draws && { draws, correct: (each) => correctionOf(node, each, this.targetsOf(used)) };
    });
    return fit === plain.corrected ? this.stratified(node, fit) : fit;
  }
}
