// A sampled probability must agree with an exact one too. Where a value closely follows one with a
// known distribution, its samples are weighted to give that guide its exact cdf: post-stratification.
import { clamp } from "@ogive/core-domain";
import { isCertain } from "../exact/algebra.js";
import type { Distribution } from "../exact/distribution.js";
import { formOf } from "../exact/forms.js";
import type { Value } from "../graph/value.js";
import { BLOCK } from "../sampling/kernel/layout.js";
import { jointOf, mergeJoints, NO_JOINT } from "../summary/joint.js";
import { rankingOf, rankOf } from "@ogive/core-ranking";
import { tallyOf } from "../summary/tally.js";
import { correlationOf } from "./regression.js";

const [MAX_GUIDES, MAX_VISITED] = [8, 64];

/** With a lower rank correlation, two probabilities share too little error for it to cancel. */
const CLOSE = 0.8;

/** How many samples choose the guide. */
export const PILOT: number = 512;

const [SAMPLES_PER_STRATUM, MAX_STRATA] = [16, 4096];

/** The nearest values under these whose whole distribution is known. */
export function guidesOf(values: readonly Value[]): Value[] {
  const guides: Value[] = [];
  const queue = new Set(values);
  for (const node of queue) {
    const form = formOf(node);
    if (form.distribution && !isCertain(form) && guides.push(node) === MAX_GUIDES) break;
    const below = node.kind === "samples" ? (node.guides ?? []) : node.args;
    for (const next of below) if (queue.size < MAX_VISITED) queue.add(next);
  }
  return guides;
}

const ranksOf = (samples: Float64Array): Float64Array => rankingOf(samples).ranks;

/** Spearman's correlation. Ties take their middle rank. */
export function rankCorrelationOf(a: Float64Array, b: Float64Array): number {
  const ranks = [a, b].map(ranksOf);
  let joint = NO_JOINT;
  for (let at = 0; at < a.length; at += BLOCK)
    joint = mergeJoints(joint, jointOf(ranks.map((column) => column.subarray(at, at + BLOCK))));
  return clamp(correlationOf(joint, 0, 1), -1, 1);
}

/** The size of the rank correlation between a value and each of the others. */
export function closenessOf(value: Float64Array, others: Float64Array[]): number[] {
  const ranks = ranksOf(value);
  return others.map((other) => Math.abs(correlationOf(jointOf([ranks, ranksOf(other)]), 0, 1)));
}

/** The index of the guide that the value follows most closely, or −1 if it follows none. */
export function closestOf(value: Float64Array, guides: Float64Array[]): number {
  const closeness = closenessOf(value, guides);
  return closeness.indexOf(Math.max(...closeness, CLOSE));
}

/** A weight for each sample of the guide. Undefined if the samples do not have its distribution. */
export function weightsOf(
  guide: Float64Array,
  distribution: Distribution,
): Float64Array | undefined {
  // The edges are samples, so that no stratum is empty.
  const picked = guide.slice(0, Math.min(guide.length / SAMPLES_PER_STRATUM, MAX_STRATA)).sort();
  const edges = picked.filter((x, i) => x < picked[i + 1]);
  const strata = new Uint16Array(guide.length);
  const counts = new Float64Array(edges.length + 1);
  for (let i = 0; i < guide.length; i++) counts[(strata[i] = rankOf(edges, guide[i], false))]++;
  const cdfs = [0, ...edges.map((x) => distribution.cdf(x)), 1];
  // Rounding may have split a point mass. Chance alone gives this distance once in 1e7 runs.
  let below = 0;
  const distances = counts.map((count, i) =>
    Math.abs((below += count) / guide.length - cdfs[i + 1]),
  );
  if (Math.max(...distances) > 3 / Math.sqrt(guide.length)) return undefined;
  const shares = counts.map((count, i) => (cdfs[i + 1] - cdfs[i]) / count);
  const weights = new Float64Array(guide.length);
  for (let i = 0; i < guide.length; i++) weights[i] = shares[strata[i]];
  return weights;
}

export function weightedCdf(samples: Float64Array, weights: Float64Array, x: number): number {
  let below = 0;
  let total = 0;
  for (let i = 0; i < samples.length; i++) {
    below += Number(samples[i] <= x) * weights[i];
    total += weights[i];
  }
  return below / total;
}

/**
 * What weights add to the mean of a function of one input, which a line on that input has corrected.
 * They take the sampling error out of the line's residuals, however the function bends.
 *
 * @param mean - the corrected mean
 */
export function residualShift(
  results: Float64Array,
  input: Float64Array,
  distribution: Distribution,
  mean: number,
): number {
  const weights = input.length >= PILOT && weightsOf(input, distribution);
  if (!weights) return 0;
  const [x, y] = [tallyOf(input).mean, tallyOf(results).mean];
  const slope = (mean - y) / (distribution.mean - x) || 0;
  let shift = 0;
  for (let i = 0; i < input.length; i++)
    shift += weights[i] * (results[i] - y - slope * (input[i] - x));
  return Number.isFinite(shift) ? shift : 0;
}
