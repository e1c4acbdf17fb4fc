// What a distribution can be asked.
import { isProbability } from "@ogive/core-domain";
import { bounds } from "@ogive/estimate-engine";
import { sparkline } from "@ogive/estimate-text";
import { holdsCount } from "../distributions/arithmetic.js";
import { densityAt, massAt, modeOf } from "../distributions/density.js";
import type { Dist } from "../distributions/dist.js";
import { sample, sampleN } from "../distributions/draws.js";
import { klDivergence, logScore } from "../distributions/score.js";
import { type Declaration, declare, on } from "./builtin.js";
import { count, dist, number, optional, quantity, record } from "./types.js";

const MAX_SPARKLINE = 1000;

function statistic(
  name: string,
  doc: string,
  example: string,
  answer: (x: Dist) => number,
): Declaration {
  return declare(
    `[Dist.]${name}`,
    doc,
    example,
    on("x => Number", [dist], ([x]) => answer(x)),
  );
}

/** The furthest sample, unless the support has two ends. An end at 0 would spoil a quotient or a log scale. */
function extreme(x: Dist, p: 0 | 1): number {
  // The listed values of a count end where their chances underflow, though its support may not.
  const isEndless = holdsCount(x.node) && !bounds(x.node).every(Number.isFinite);
  if (!isEndless && Number.isFinite(x.quantile(1) - x.quantile(0))) return x.quantile(p);
  return x.samples().reduce((a, b) => (p ? Math.max(a, b) : Math.min(a, b)));
}

const quantiles = ["quantile", "inv"].map((name) =>
  declare(
    `[Dist.]${name}`,
    "The value that the distribution stays at or below with the probability `p`.",
    `${name}(5 to 10, 0.95) // ~10.000`,
    on("x, p => Number", [dist, number], ([x, p]) => {
      if (!isProbability(p)) throw new RangeError(`a probability must be from 0 to 1, not ${p}`);
      return x.quantile(p);
    }),
  ),
);

export const distQuestions: Declaration[] = [
  statistic("mean", "The mean.", "mean(uniform(2, 4)) // 3", (x) => x.mean),
  statistic("median", "The median.", "median(1 to 9) // ~3.000", (x) => x.quantile(0.5)),
  statistic(
    "mode",
    "The heaviest point mass, or where there is none, the peak of the density.",
    "mode(beta(3, 2)) // ~0.6667",
    modeOf,
  ),
  statistic(
    "stdev",
    "The standard deviation. That of samples is taken over n.",
    "stdev(normal(5, 2)) // 2",
    (x) => x.stdev,
  ),
  statistic(
    "variance",
    "The variance. That of samples is taken over n.",
    "variance(normal(5, 2)) // 4",
    (x) => x.stdev ** 2,
  ),
  statistic(
    "min",
    "The least possible value of a bounded distribution, or the least sample of any other.",
    "min(uniform(2, 4)) // 2",
    (x) => extreme(x, 0),
  ),
  statistic(
    "max",
    "The greatest possible value of a bounded distribution, or the greatest sample of any other.",
    "max(uniform(2, 4)) // 4",
    (x) => extreme(x, 1),
  ),
  ...quantiles,
  declare(
    "[Dist.]cdf",
    "The probability of a value at or below `at`.",
    "cdf(uniform(0, 4), 1) // 0.25",
    on("x, at => Number", [dist, number], ([x, at]) => x.cdf(at)),
  ),
  declare(
    "[Dist.]pdf",
    "The density at `at`, plus any point mass there. That of samples is estimated.",
    "pdf(uniform(0, 4), 1) // 0.25",
    on("x, at => Number", [dist, number], ([x, at]) => densityAt(x, at) + massAt(x, at)),
  ),
  declare(
    "[Dist.]sample",
    "One value at random, and a new one at each call.",
    "sample(uniform(2, 4)) < 4 // true",
    on("x => Number", [dist], ([x], context) => sample(x, context)),
  ),
  declare(
    "[Dist.]sampleN",
    "The first `n` samples. Those of related sample sets line up. In the function of a `SampleSet.map`, new draws at each call.",
    "sampleN(pointMass(2), 3) // [2, 2, 2]",
    on("x, n => List(Number)", [dist, number], ([x, n], context) => {
      if (!(n >= 0)) throw new RangeError(`the number of samples must be at least 0, not ${n}`);
      return sampleN(x, Math.floor(n), context);
    }),
  ),
  declare(
    "[Dist.]sparkline",
    "The middle 99% of the distribution as a line of 20 characters, or of `width`.",
    'sparkline(triangular(0, 1, 1), 4) // "▂▄▆█"',
    on("x, width => String", [dist, optional(count)], ([x, width = 20]) => {
      if (width < 1 || width > MAX_SPARKLINE) {
        throw new RangeError(`a sparkline has from 1 to ${MAX_SPARKLINE} characters, not ${width}`);
      }
      return sparkline(x, width).padEnd(width, "▁");
    }),
  ),
  declare(
    "[Dist.]klDivergence",
    "How much is lost by believing the estimate where the answer is true: KL(answer ‖ estimate), in nats.",
    "klDivergence(normal(5, 2), normal(5, 4)) // ~0.80685",
    on("estimate, answer => Number", [dist, dist], ([estimate, answer]) =>
      klDivergence(estimate, answer),
    ),
  ),
  declare(
    "[Dist.]logScore",
    "The estimate's surprise at a number, or its divergence from a distribution, less that of any prior. Lower is better.",
    "Dist.logScore({estimate: uniform(0, 10), answer: 4}) // ~2.3026",
    on(
      "scored => Number",
      [record({ estimate: dist, answer: quantity, prior: optional(dist) })],
      ([{ estimate, answer, prior }]) =>
        logScore(estimate, answer) - (prior ? logScore(prior, answer) : 0),
    ),
  ),
];
