// Written by `npm run sync` from the folders in lib/dists.
import type { Input } from "@ogive/core-strided";
import betaCdf from "@ogive/dists-beta-cdf";
import betaFit from "@ogive/dists-beta-fit";
import betaRandom from "@ogive/dists-beta-random";
import cauchyCdf from "@ogive/dists-cauchy-cdf";
import cauchyFit from "@ogive/dists-cauchy-fit";
import cauchyRandom from "@ogive/dists-cauchy-random";
import exponentialCdf from "@ogive/dists-exponential-cdf";
import exponentialFit from "@ogive/dists-exponential-fit";
import exponentialRandom from "@ogive/dists-exponential-random";
import gammaCdf from "@ogive/dists-gamma-cdf";
import gammaFit from "@ogive/dists-gamma-fit";
import gammaRandom from "@ogive/dists-gamma-random";
import gevCdf from "@ogive/dists-gev-cdf";
import gevFit from "@ogive/dists-gev-fit";
import gevRandom from "@ogive/dists-gev-random";
import gumbelCdf from "@ogive/dists-gumbel-cdf";
import gumbelFit from "@ogive/dists-gumbel-fit";
import gumbelRandom from "@ogive/dists-gumbel-random";
import laplaceCdf from "@ogive/dists-laplace-cdf";
import laplaceFit from "@ogive/dists-laplace-fit";
import laplaceRandom from "@ogive/dists-laplace-random";
import logLogisticCdf from "@ogive/dists-log-logistic-cdf";
import logLogisticFit from "@ogive/dists-log-logistic-fit";
import logLogisticRandom from "@ogive/dists-log-logistic-random";
import logisticCdf from "@ogive/dists-logistic-cdf";
import logisticFit from "@ogive/dists-logistic-fit";
import logisticRandom from "@ogive/dists-logistic-random";
import lognormalCdf from "@ogive/dists-lognormal-cdf";
import lognormalFit from "@ogive/dists-lognormal-fit";
import lognormalRandom from "@ogive/dists-lognormal-random";
import normalCdf from "@ogive/dists-normal-cdf";
import normalFit from "@ogive/dists-normal-fit";
import normalRandom from "@ogive/dists-normal-random";
import paretoType1Cdf from "@ogive/dists-pareto-type1-cdf";
import paretoType1Fit from "@ogive/dists-pareto-type1-fit";
import paretoType1Random from "@ogive/dists-pareto-type1-random";
import rayleighCdf from "@ogive/dists-rayleigh-cdf";
import rayleighFit from "@ogive/dists-rayleigh-fit";
import rayleighRandom from "@ogive/dists-rayleigh-random";
import uniformCdf from "@ogive/dists-uniform-cdf";
import uniformFit from "@ogive/dists-uniform-fit";
import uniformRandom from "@ogive/dists-uniform-random";
import waldCdf from "@ogive/dists-wald-cdf";
import waldFit from "@ogive/dists-wald-fit";
import waldRandom from "@ogive/dists-wald-random";
import weibullCdf from "@ogive/dists-weibull-cdf";
import weibullFit from "@ogive/dists-weibull-fit";
import weibullRandom from "@ogive/dists-weibull-random";
import type { Family } from "@ogive/random-family";

/** All of a family that the test needs. */
export type Fittable = [cdf: Family["cdf"], fit: (x: Input) => number[], random: Family["random"]];

export const FAMILIES: ReadonlyMap<string, Fittable> = new Map<string, Fittable>([
  ["beta", [betaCdf, betaFit, betaRandom]],
  ["cauchy", [cauchyCdf, cauchyFit, cauchyRandom]],
  ["exponential", [exponentialCdf, exponentialFit, exponentialRandom]],
  ["gamma", [gammaCdf, gammaFit, gammaRandom]],
  ["gev", [gevCdf, gevFit, gevRandom]],
  ["gumbel", [gumbelCdf, gumbelFit, gumbelRandom]],
  ["laplace", [laplaceCdf, laplaceFit, laplaceRandom]],
  ["log-logistic", [logLogisticCdf, logLogisticFit, logLogisticRandom]],
  ["logistic", [logisticCdf, logisticFit, logisticRandom]],
  ["lognormal", [lognormalCdf, lognormalFit, lognormalRandom]],
  ["normal", [normalCdf, normalFit, normalRandom]],
  ["pareto-type1", [paretoType1Cdf, paretoType1Fit, paretoType1Random]],
  ["rayleigh", [rayleighCdf, rayleighFit, rayleighRandom]],
  ["uniform", [uniformCdf, uniformFit, uniformRandom]],
  ["wald", [waldCdf, waldFit, waldRandom]],
  ["weibull", [weibullCdf, weibullFit, weibullRandom]],
]);
