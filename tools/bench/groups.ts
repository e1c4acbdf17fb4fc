/** The groups of functions that the summaries speak of, as patterns of names like `normal/cdf`. */

function group(families: string, kinds: string): RegExp {
  return new RegExp(`^(${families.trim().replace(/\s+/g, "|")})/(${kinds})$`);
}

const FORMULAS = "pdf|pmf|cdf|quantile";
const SHAPED = "beta betaprime chi chisquare f gamma invgamma t";
const NONCENTRAL = "noncentral-beta noncentral-chisquare noncentral-f noncentral-t";

/**
 * The 22 families that stdlib also has, and whose density, cdf and quantile each need no iteration.
 * That leaves out the cosine family, whose quantile is a root.
 */
export const CLOSED_FORMS = group(
  `arcsine bernoulli bradford cauchy degenerate discrete-uniform exponential frechet geometric
  gumbel kumaraswamy laplace levy logistic lognormal normal pareto-type1 planck rayleigh triangular
  uniform weibull`,
  FORMULAS,
);

export const GAMMA_BETA = group(SHAPED, FORMULAS);

export const MOST_USED = group("normal t chisquare f gamma beta", "cdf|quantile");

export const SAMPLERS = /\/random$/;

export const NOT_SAMPLERS = /\/(?!random$)/;

/** Their factories remember values, which pays only where the data repeat. */
const MEMOIZED = group(
  "beta-binomial binomial hypergeometric negative-binomial poisson signrank",
  FORMULAS,
);

/** A long array of these is fitted piece by piece. */
const FITTED = [
  group(`${SHAPED} erlang studentized-range truncated-normal`, "cdf|quantile"),
  group(`${NONCENTRAL} pert skew-normal`, "cdf|quantile"),
  group("cosine wald", "quantile"),
];

/** What a function gains from many values, besides a faster formula. */
export function shortcutOf(name: string): "memoized" | "fitted" | undefined {
  if (MEMOIZED.test(name)) return "memoized";
  return FITTED.some((pattern) => pattern.test(name)) ? "fitted" : undefined;
}
