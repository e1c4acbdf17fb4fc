// Written by `npm run sync` from the folders in lib/dists.
import * as arcsine from "@ogive/dists-arcsine-cdf";
import * as beta from "@ogive/dists-beta-cdf";
import * as betaprime from "@ogive/dists-betaprime-cdf";
import * as bradford from "@ogive/dists-bradford-cdf";
import * as cauchy from "@ogive/dists-cauchy-cdf";
import * as chi from "@ogive/dists-chi-cdf";
import * as chisquare from "@ogive/dists-chisquare-cdf";
import * as cosine from "@ogive/dists-cosine-cdf";
import * as degenerate from "@ogive/dists-degenerate-cdf";
import * as erlang from "@ogive/dists-erlang-cdf";
import * as exponential from "@ogive/dists-exponential-cdf";
import * as f from "@ogive/dists-f-cdf";
import * as frechet from "@ogive/dists-frechet-cdf";
import * as gamma from "@ogive/dists-gamma-cdf";
import * as generalizedPareto from "@ogive/dists-generalized-pareto-cdf";
import * as gev from "@ogive/dists-gev-cdf";
import * as gompertz from "@ogive/dists-gompertz-cdf";
import * as gumbel from "@ogive/dists-gumbel-cdf";
import * as halfnormal from "@ogive/dists-halfnormal-cdf";
import * as invgamma from "@ogive/dists-invgamma-cdf";
import * as kumaraswamy from "@ogive/dists-kumaraswamy-cdf";
import * as laplace from "@ogive/dists-laplace-cdf";
import * as levy from "@ogive/dists-levy-cdf";
import * as logLogistic from "@ogive/dists-log-logistic-cdf";
import * as logUniform from "@ogive/dists-log-uniform-cdf";
import * as logistic from "@ogive/dists-logistic-cdf";
import * as lognormal from "@ogive/dists-lognormal-cdf";
import * as noncentralBeta from "@ogive/dists-noncentral-beta-cdf";
import * as noncentralChisquare from "@ogive/dists-noncentral-chisquare-cdf";
import * as noncentralF from "@ogive/dists-noncentral-f-cdf";
import * as noncentralT from "@ogive/dists-noncentral-t-cdf";
import * as normal from "@ogive/dists-normal-cdf";
import * as paretoType1 from "@ogive/dists-pareto-type1-cdf";
import * as pert from "@ogive/dists-pert-cdf";
import * as rayleigh from "@ogive/dists-rayleigh-cdf";
import * as skewNormal from "@ogive/dists-skew-normal-cdf";
import * as studentizedRange from "@ogive/dists-studentized-range-cdf";
import * as t from "@ogive/dists-t-cdf";
import * as triangular from "@ogive/dists-triangular-cdf";
import * as truncatedNormal from "@ogive/dists-truncated-normal-cdf";
import * as uniform from "@ogive/dists-uniform-cdf";
import * as wald from "@ogive/dists-wald-cdf";
import * as weibull from "@ogive/dists-weibull-cdf";
import type { Family } from "@ogive/random-family";

/** All of a family that the test needs. Whole families would bring their samplers and moments. */
export type Tails = Pick<Family, "cdf" | "sf" | "logcdf" | "logsf">;

export const FAMILIES: ReadonlyMap<string, Tails> = new Map<string, Tails>([
  ["arcsine", arcsine],
  ["beta", beta],
  ["betaprime", betaprime],
  ["bradford", bradford],
  ["cauchy", cauchy],
  ["chi", chi],
  ["chisquare", chisquare],
  ["cosine", cosine],
  ["degenerate", degenerate],
  ["erlang", erlang],
  ["exponential", exponential],
  ["f", f],
  ["frechet", frechet],
  ["gamma", gamma],
  ["generalized-pareto", generalizedPareto],
  ["gev", gev],
  ["gompertz", gompertz],
  ["gumbel", gumbel],
  ["halfnormal", halfnormal],
  ["invgamma", invgamma],
  ["kumaraswamy", kumaraswamy],
  ["laplace", laplace],
  ["levy", levy],
  ["log-logistic", logLogistic],
  ["log-uniform", logUniform],
  ["logistic", logistic],
  ["lognormal", lognormal],
  ["noncentral-beta", noncentralBeta],
  ["noncentral-chisquare", noncentralChisquare],
  ["noncentral-f", noncentralF],
  ["noncentral-t", noncentralT],
  ["normal", normal],
  ["pareto-type1", paretoType1],
  ["pert", pert],
  ["rayleigh", rayleigh],
  ["skew-normal", skewNormal],
  ["studentized-range", studentizedRange],
  ["t", t],
  ["triangular", triangular],
  ["truncated-normal", truncatedNormal],
  ["uniform", uniform],
  ["wald", wald],
  ["weibull", weibull],
]);
