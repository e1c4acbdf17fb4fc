// The families that a source can name. Any other joins a model through `lawOf`.
import * as bernoulliCdf from "@ogive/dists-bernoulli-cdf";
import * as bernoulliMoments from "@ogive/dists-bernoulli-moments";
import * as bernoulliPmf from "@ogive/dists-bernoulli-pmf";
import * as bernoulliQuantile from "@ogive/dists-bernoulli-quantile";
import * as bernoulliSupport from "@ogive/dists-bernoulli-support";
import * as betaCdf from "@ogive/dists-beta-cdf";
import * as betaMoments from "@ogive/dists-beta-moments";
import * as betaPdf from "@ogive/dists-beta-pdf";
import * as betaQuantile from "@ogive/dists-beta-quantile";
import * as betaSupport from "@ogive/dists-beta-support";
import * as cauchyCdf from "@ogive/dists-cauchy-cdf";
import * as cauchyMoments from "@ogive/dists-cauchy-moments";
import * as cauchyPdf from "@ogive/dists-cauchy-pdf";
import * as cauchyQuantile from "@ogive/dists-cauchy-quantile";
import * as cauchySupport from "@ogive/dists-cauchy-support";
import * as exponentialCdf from "@ogive/dists-exponential-cdf";
import * as exponentialMoments from "@ogive/dists-exponential-moments";
import * as exponentialPdf from "@ogive/dists-exponential-pdf";
import * as exponentialQuantile from "@ogive/dists-exponential-quantile";
import * as exponentialSupport from "@ogive/dists-exponential-support";
import * as gammaCdf from "@ogive/dists-gamma-cdf";
import * as gammaMoments from "@ogive/dists-gamma-moments";
import * as gammaPdf from "@ogive/dists-gamma-pdf";
import * as gammaQuantile from "@ogive/dists-gamma-quantile";
import * as gammaSupport from "@ogive/dists-gamma-support";
import * as logisticCdf from "@ogive/dists-logistic-cdf";
import * as logisticMoments from "@ogive/dists-logistic-moments";
import * as logisticPdf from "@ogive/dists-logistic-pdf";
import * as logisticQuantile from "@ogive/dists-logistic-quantile";
import * as logisticSupport from "@ogive/dists-logistic-support";
import * as lognormalCdf from "@ogive/dists-lognormal-cdf";
import * as lognormalMoments from "@ogive/dists-lognormal-moments";
import * as lognormalPdf from "@ogive/dists-lognormal-pdf";
import * as lognormalQuantile from "@ogive/dists-lognormal-quantile";
import * as lognormalSupport from "@ogive/dists-lognormal-support";
import * as normalCdf from "@ogive/dists-normal-cdf";
import * as normalMoments from "@ogive/dists-normal-moments";
import * as normalPdf from "@ogive/dists-normal-pdf";
import * as normalQuantile from "@ogive/dists-normal-quantile";
import * as normalSupport from "@ogive/dists-normal-support";
import * as triangularCdf from "@ogive/dists-triangular-cdf";
import * as triangularMoments from "@ogive/dists-triangular-moments";
import * as triangularPdf from "@ogive/dists-triangular-pdf";
import * as triangularQuantile from "@ogive/dists-triangular-quantile";
import * as triangularSupport from "@ogive/dists-triangular-support";
import * as uniformCdf from "@ogive/dists-uniform-cdf";
import * as uniformMoments from "@ogive/dists-uniform-moments";
import * as uniformPdf from "@ogive/dists-uniform-pdf";
import * as uniformQuantile from "@ogive/dists-uniform-quantile";
import * as uniformSupport from "@ogive/dists-uniform-support";
import type { Family } from "./law.js";

export type FamilyName =
  | "bernoulli"
  | "beta"
  | "cauchy"
  | "exponential"
  | "gamma"
  | "logistic"
  | "lognormal"
  | "normal"
  | "triangular"
  | "uniform";

interface Entry extends Family {
  /** Errors name each value, since a front end may take them in another order. */
  parameters: string[];
  isValid(...params: number[]): boolean;
  /** What `isValid` asks for, in words. */
  needs: string;
}

export const FAMILIES: Record<FamilyName, Entry> = {
  bernoulli: {
    ...bernoulliSupport,
    ...bernoulliPmf,
    ...bernoulliCdf,
    ...bernoulliQuantile,
    ...bernoulliMoments,
    parameters: ["p"],
    needs: "a probability from 0 to 1",
  },
  beta: {
    ...betaSupport,
    ...betaPdf,
    ...betaCdf,
    ...betaQuantile,
    ...betaMoments,
    parameters: ["alpha", "beta"],
    needs: "two shapes above 0",
  },
  cauchy: {
    ...cauchySupport,
    ...cauchyPdf,
    ...cauchyCdf,
    ...cauchyQuantile,
    ...cauchyMoments,
    parameters: ["location", "scale"],
    needs: "a scale above 0",
  },
  exponential: {
    ...exponentialSupport,
    ...exponentialPdf,
    ...exponentialCdf,
    ...exponentialQuantile,
    ...exponentialMoments,
    parameters: ["rate"],
    needs: "a rate above 0",
  },
  gamma: {
    ...gammaSupport,
    ...gammaPdf,
    ...gammaCdf,
    ...gammaQuantile,
    ...gammaMoments,
    parameters: ["shape", "rate"],
    needs: "a shape and a rate above 0",
  },
  logistic: {
    ...logisticSupport,
    ...logisticPdf,
    ...logisticCdf,
    ...logisticQuantile,
    ...logisticMoments,
    parameters: ["location", "scale"],
    needs: "a scale of at least 0",
  },
  lognormal: {
    ...lognormalSupport,
    ...lognormalPdf,
    ...lognormalCdf,
    ...lognormalQuantile,
    ...lognormalMoments,
    parameters: ["mu", "sigma"],
    needs: "a sigma above 0",
  },
  normal: {
    ...normalSupport,
    ...normalPdf,
    ...normalCdf,
    ...normalQuantile,
    ...normalMoments,
    parameters: ["mean", "deviation"],
    needs: "a deviation of at least 0",
  },
  triangular: {
    ...triangularSupport,
    ...triangularPdf,
    ...triangularCdf,
    ...triangularQuantile,
    ...triangularMoments,
    parameters: ["low", "high", "mode"],
    needs: "low below high, and the mode between them",
  },
  uniform: {
    ...uniformSupport,
    ...uniformPdf,
    ...uniformCdf,
    ...uniformQuantile,
    ...uniformMoments,
    parameters: ["low", "high"],
    needs: "low below high",
  },
};

export function invalidParameters(family: FamilyName, params: number[]): RangeError {
  const { parameters, needs } = FAMILIES[family];
  const given = params.map((x, i) => `${parameters[i]} = ${x}`);
  return new RangeError(`${family} needs finite numbers with ${needs}, not ${given.join(", ")}`);
}
