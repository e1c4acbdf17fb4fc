// Sampled moments must agree with exact ones, or a formula that subtracts one from another keeps the
// whole sampling error. So each value's moments are worked out from its operands', up the graph.
import { clamp } from "@ogive/core-domain";
import { exactly } from "../exact/exactly.js";
import { bounds } from "../graph/bounds.js";
import { isComparison, isLogic } from "../graph/operations.js";
import type { Value } from "../graph/value.js";
import { walk } from "../graph/walk.js";
import type { Reader } from "../sampling/plan.js";
import { type Joint, jointOf, mergeJoints, NO_JOINT } from "../summary/joint.js";
import { furtherControlsOf, operandsOf } from "./controls.js";
import { corrected, type Fit } from "./correction.js";
import { formulaOf } from "./formulas.js";
import { jointReplicas, replicate, SLICES } from "./jackknife.js";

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

/** The fit of a value that needs no sampling. */
function givenFit(node: Value): Fit | undefined {
  if (node.kind === "samples") {
    const { means, stdevs } = node;
    return means && stdevs && replicate((i) => ({ mean: means[i], stdev: stdevs[i] }));
  }
  const { mean, stdev } = exactly(node);
  if (mean === undefined || stdev === undefined) return undefined;
  const moments = { mean, stdev };
  return replicate(() => moments);
}

/** The moments of the values of one run. Each is worked out once, so it is the same for all who ask. */
export class Calibration {
  private readonly fits = new WeakMap<Value, Fit>();

  /** @param weighedChance - the chance of a truth, under the weights that its subject's cdf has, if any */
  constructor(
    private readonly count: number,
    private readonly weighedChance?: (truth: Value) => number | undefined,
  ) {}

  /** Undefined until the regressions of the value have finished. */
  fitOf(node: Value): Fit | undefined {
    const fit = this.fits.get(node) ?? givenFit(node);
    if (fit) this.fits.set(node, fit);
    return fit;
  }

  regressions(values: readonly Value[]): Regressions {
    const isOpen = (node: Value): boolean => !this.fitOf(node);
    /** For each value that has no formula, its controls beside its operands. */
    const further = new Map<Value, Value[]>();
    const open = walk(values.filter(isOpen), (node) => {
      if (formulaOf(node)) return node.args.filter(isOpen);
      const controls = furtherControlsOf(node);
      further.set(node, controls);
      return [...operandsOf(node), ...controls].filter(isOpen);
    });
    const tallied = open.filter((node) => further.has(node));
    const empty = (): Findings => tallied.map(() => Array(SLICES).fill(NO_JOINT));
    let gathered = empty();
    const length = Math.ceil(this.count / SLICES);
    const readers = tallied.map(
      (node, i): Reader => ({
        args: [node, ...operandsOf(node), ...(further.get(node) ?? [])],
        read(blocks, start) {
          for (let from = 0, to = 0; from < blocks[0].length; from = to) {
            const slice = Math.floor((start + from) / length);
            to = Math.min((slice + 1) * length - start, blocks[0].length);
            const parts =
              to - from === blocks[0].length
                ? blocks
                : blocks.map((block) => block.subarray(from, to));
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
        const slices = new Map(tallied.map((node, i) => [node, findings[i]]));
        for (const node of open)
          this.fits.set(node, this.workOut(node, slices.get(node), further.get(node)));
      },
    };
  }

  private workOut(node: Value, slices: Joint[] = [], further: Value[] = []): Fit {
    const fitsOf = (nodes: readonly Value[]): Fit[] => nodes.map((each) => this.fitOf(each) as Fit);
    const formula = formulaOf(node);
    const args = formula ? fitsOf(node.args) : [];
    const fit = formula
      ? replicate((i) => formula(args.map((arg) => arg[i])))
      : corrected(node, jointReplicas(slices), fitsOf(operandsOf(node)), fitsOf(further));
    const [{ mean, stdev }, [low, high]] = [exactly(node), bounds(node)];
    const shift = formula ? 0 : (this.weighedChance?.(node) ?? fit[0].mean) - fit[0].mean || 0;
    return fit.map((each) => {
      const found = mean ?? clamp(each.mean + shift, low, high);
      // The deviation of a truth follows from its chance.
      const isBits = isComparison(node.kind) || isLogic(node.kind);
      return {
        mean: found,
        stdev: stdev ?? (isBits ? Math.sqrt(found * (1 - found)) : each.stdev),
      };
    });
  }
}
