/**
 * What stdlib's classes fix, so that ours can stand in for them. A family needs no entry: its class
 * is then named after its folder, and has no default parameters.
 */
interface Convention {
  defaults?: number[];
  className?: string;
  /** The names of the parameters, where they are not ours. */
  aliases?: string[];
}

export const CONVENTIONS: Record<string, Convention | undefined> = {
  arcsine: { defaults: [0, 1] },
  bernoulli: { defaults: [0.5] },
  beta: { defaults: [1, 1] },
  betaprime: { defaults: [1, 1], className: "BetaPrime" },
  binomial: { defaults: [1, 0.5] },
  cauchy: { defaults: [0, 1] },
  chi: { defaults: [1] },
  chisquare: { defaults: [1], className: "ChiSquare" },
  cosine: { defaults: [0, 1] },
  degenerate: { defaults: [0] },
  "discrete-uniform": { defaults: [0, 1] },
  erlang: { defaults: [1, 1], aliases: ["k", "lambda"] },
  exponential: { defaults: [1], aliases: ["lambda"] },
  f: { defaults: [1, 1] },
  frechet: { defaults: [1, 1, 0] },
  gamma: { defaults: [1, 1], aliases: ["alpha", "beta"] },
  geometric: { defaults: [0.5] },
  gumbel: { defaults: [0, 1] },
  invgamma: { defaults: [1, 1], className: "InvGamma", aliases: ["alpha", "beta"] },
  kumaraswamy: { defaults: [1, 1] },
  laplace: { defaults: [0, 1] },
  levy: { defaults: [0, 1] },
  logistic: { defaults: [0, 1] },
  lognormal: { defaults: [0, 1], className: "LogNormal" },
  "negative-binomial": { defaults: [1, 0.5] },
  normal: { defaults: [0, 1] },
  "pareto-type1": { defaults: [1, 1], className: "Pareto1", aliases: ["alpha", "beta"] },
  poisson: { defaults: [1] },
  rayleigh: { defaults: [1] },
  t: { defaults: [1] },
  triangular: { defaults: [0, 1, 0.5] },
  uniform: { defaults: [0, 1] },
  weibull: { defaults: [1, 1], aliases: ["k", "lambda"] },
  // These have no class in stdlib 0.4, and follow its pattern.
  bradford: { defaults: [1] },
  halfnormal: { defaults: [1], className: "HalfNormal" },
  planck: { defaults: [1] },
  wald: { defaults: [1, 1] },
  // stdlib lacks this family. Its name follows the central one's.
  "noncentral-chisquare": { className: "NoncentralChiSquare" },
};
