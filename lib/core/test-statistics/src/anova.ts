import { logRatio } from "@ogive/core-elementary";
import { upperTailOf } from "@ogive/core-hypothesis/inference";
import type { Significance } from "@ogive/core-hypothesis/result";
import { LogSum, sumBy, totalOf } from "@ogive/core-hypothesis/sum";
import { checkVaries, meanGap, pooled, type Summary } from "@ogive/core-hypothesis/summary";
import { fTails } from "@ogive/core-null-distributions/f";

/** The F statistic of an analysis of variance, with its upper tail. */
export interface FTest extends Significance {
  statistic: number;
  df: [between: number, within: number];
}

/** Tests the sum of the squares of the effects in their standard errors, over `divisor`. */
function fTest(effects: number[], errors: number[], divisor: number, df: FTest["df"]): FTest {
  const statistic = sumBy(effects, (effect, i) => (effect / errors[i]) ** 2) / divisor;
  const squares = new LogSum();
  effects.forEach((effect, i) => squares.add(2 * logRatio(Math.abs(effect), errors[i])));
  const tails = fTails(statistic, squares.value() - Math.log(divisor), ...df);
  return { ...upperTailOf(tails), statistic, df };
}

/** How far each group's mean lies above a weighted mean of them all. */
export function effectsOf(groups: Summary[], weights = groups.map(({ n }) => n)): number[] {
  // Measured from the heaviest group, whose own small effect then keeps its digits.
  const base = groups[weights.reduce((best, w, i) => (w > weights[best] ? i : best), 0)];
  const gaps = groups.map((group) => meanGap(group, base));
  const total = totalOf(weights);
  const centre = sumBy(gaps, (gap, i) => gap * (weights[i] / total));
  return gaps.map((gap) => gap - centre);
}

/** Fisher's test, for groups of one variance. An error calls their values `name`. */
export function classical(groups: Summary[], name = "each group"): FTest {
  checkVaries(name, groups);
  const { stdev, df } = pooled(groups);
  const errors = groups.map(({ n }) => stdev / Math.sqrt(n));
  return fTest(effectsOf(groups), errors, groups.length - 1, [groups.length - 1, df]);
}

/** Welch's test (1951), which weighs each group by the precision of its mean. */
export function welch(groups: Summary[]): FTest {
  const k = groups.length;
  const errors = groups.map(({ n, stdev }) => stdev / Math.sqrt(n));
  const least = errors.reduce((a, b) => Math.min(a, b));
  const weights = errors.map((error) => (least / error) ** 2);
  const total = totalOf(weights);
  const adjustment =
    sumBy(groups, ({ n }, i) => (1 - weights[i] / total) ** 2 / (n - 1)) / (k * k - 1);
  const divisor = (k - 1) * (1 + 2 * (k - 2) * adjustment);
  return fTest(effectsOf(groups, weights), errors, divisor, [k - 1, 1 / (3 * adjustment)]);
}
