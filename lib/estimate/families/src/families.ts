// Written by `npm run sync` from the folders in lib/dists.
import arcsine from "@ogive/dists-arcsine-ctor";
import bernoulli from "@ogive/dists-bernoulli-ctor";
import beta from "@ogive/dists-beta-ctor";
import betaBinomial from "@ogive/dists-beta-binomial-ctor";
import betaprime from "@ogive/dists-betaprime-ctor";
import binomial from "@ogive/dists-binomial-ctor";
import bradford from "@ogive/dists-bradford-ctor";
import cauchy from "@ogive/dists-cauchy-ctor";
import chi from "@ogive/dists-chi-ctor";
import chisquare from "@ogive/dists-chisquare-ctor";
import cosine from "@ogive/dists-cosine-ctor";
import degenerate from "@ogive/dists-degenerate-ctor";
import discreteUniform from "@ogive/dists-discrete-uniform-ctor";
import erlang from "@ogive/dists-erlang-ctor";
import exponential from "@ogive/dists-exponential-ctor";
import f from "@ogive/dists-f-ctor";
import frechet from "@ogive/dists-frechet-ctor";
import gamma from "@ogive/dists-gamma-ctor";
import generalizedPareto from "@ogive/dists-generalized-pareto-ctor";
import geometric from "@ogive/dists-geometric-ctor";
import gev from "@ogive/dists-gev-ctor";
import gompertz from "@ogive/dists-gompertz-ctor";
import gumbel from "@ogive/dists-gumbel-ctor";
import halfnormal from "@ogive/dists-halfnormal-ctor";
import hypergeometric from "@ogive/dists-hypergeometric-ctor";
import invgamma from "@ogive/dists-invgamma-ctor";
import kumaraswamy from "@ogive/dists-kumaraswamy-ctor";
import laplace from "@ogive/dists-laplace-ctor";
import levy from "@ogive/dists-levy-ctor";
import logLogistic from "@ogive/dists-log-logistic-ctor";
import logUniform from "@ogive/dists-log-uniform-ctor";
import logistic from "@ogive/dists-logistic-ctor";
import lognormal from "@ogive/dists-lognormal-ctor";
import negativeBinomial from "@ogive/dists-negative-binomial-ctor";
import noncentralBeta from "@ogive/dists-noncentral-beta-ctor";
import noncentralChisquare from "@ogive/dists-noncentral-chisquare-ctor";
import noncentralF from "@ogive/dists-noncentral-f-ctor";
import noncentralT from "@ogive/dists-noncentral-t-ctor";
import normal from "@ogive/dists-normal-ctor";
import paretoType1 from "@ogive/dists-pareto-type1-ctor";
import pert from "@ogive/dists-pert-ctor";
import planck from "@ogive/dists-planck-ctor";
import poisson from "@ogive/dists-poisson-ctor";
import rayleigh from "@ogive/dists-rayleigh-ctor";
import signrank from "@ogive/dists-signrank-ctor";
import skewNormal from "@ogive/dists-skew-normal-ctor";
import studentizedRange from "@ogive/dists-studentized-range-ctor";
import t from "@ogive/dists-t-ctor";
import triangular from "@ogive/dists-triangular-ctor";
import truncatedNormal from "@ogive/dists-truncated-normal-ctor";
import uniform from "@ogive/dists-uniform-ctor";
import wald from "@ogive/dists-wald-ctor";
import weibull from "@ogive/dists-weibull-ctor";
import type { Family } from "@ogive/random-family";

export const CLASSES: Record<string, Family> = {
  arcsine,
  bernoulli,
  beta,
  betaBinomial,
  betaprime,
  binomial,
  bradford,
  cauchy,
  chi,
  chisquare,
  cosine,
  degenerate,
  discreteUniform,
  erlang,
  exponential,
  f,
  frechet,
  gamma,
  generalizedPareto,
  geometric,
  gev,
  gompertz,
  gumbel,
  halfnormal,
  hypergeometric,
  invgamma,
  kumaraswamy,
  laplace,
  levy,
  logLogistic,
  logUniform,
  logistic,
  lognormal,
  negativeBinomial,
  noncentralBeta,
  noncentralChisquare,
  noncentralF,
  noncentralT,
  normal,
  paretoType1,
  pert,
  planck,
  poisson,
  rayleigh,
  signrank,
  skewNormal,
  studentizedRange,
  t,
  triangular,
  truncatedNormal,
  uniform,
  wald,
  weibull,
};
