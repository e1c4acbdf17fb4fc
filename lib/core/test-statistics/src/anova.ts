import { sumBy, totalOf } from "@ogive/core-hypothesis/sum";
import { checkVaries, meanGap, pooled, type Summary } from "@ogive/core-hypothesis/summary";
import { fTails } from "@ogive/core-null-distributions/f";
import { SF } from "@ogive/core-tails";

/** The F statistic of an analysis of variance, with its upper tail. */
export interface FTest {
  pValue: number;
  statistic: number;
  df: [between: number, within: number];
}

function fTest(statistic: number, between: number, within: number): FTest {
  return { pValue: fTails(statistic, between, within)(SF), statistic, df: [between, within] };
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
  const between = sumBy(effectsOf(groups), (effect, i) => groups[i].n * (effect / stdev) ** 2);
  return fTest(between / (groups.length - 1), groups.length - 1, df);
}

/** Welch's test (1951), which weighs each group by the precision of its mean. */
export function welch(groups: Summary[]): FTest {
  const k = groups.length;
  const errors = groups.map(({ n, stdev }) => stdev / Math.sqrt(n));
  const least = errors.reduce((a, b) => Math.min(a, b));
  const weights = errors.map((error) => (least / error) ** 2);
  const total = totalOf(weights);
  const between = sumBy(effectsOf(groups, weights), (effect, i) => (effect / errors[i]) ** 2);
  const adjustment =
    sumBy(groups, ({ n }, i) => (1 - weights[i] / total) ** 2 / (n - 1)) / (k * k - 1);
  return fTest(between / (k - 1) / (1 + 2 * (k - 2) * adjustment), k - 1, 1 / (3 * adjustment));
}
