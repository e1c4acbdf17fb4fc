// Written by `npm run sync` from the folders in lib/dists.
import * as bernoulli from "@ogive/dists-bernoulli-cdf";
import * as betaBinomial from "@ogive/dists-beta-binomial-cdf";
import * as binomial from "@ogive/dists-binomial-cdf";
import * as discreteUniform from "@ogive/dists-discrete-uniform-cdf";
import * as geometric from "@ogive/dists-geometric-cdf";
import * as hypergeometric from "@ogive/dists-hypergeometric-cdf";
import * as negativeBinomial from "@ogive/dists-negative-binomial-cdf";
import * as planck from "@ogive/dists-planck-cdf";
import * as poisson from "@ogive/dists-poisson-cdf";
import * as signrank from "@ogive/dists-signrank-cdf";
import type { Family } from "@ogive/random-family";

/** All of a family that the test needs. Whole families would bring their samplers and moments. */
export type Tails = Pick<Family, "cdf" | "sf" | "logcdf" | "logsf">;

export const FAMILIES: ReadonlyMap<string, Tails> = new Map<string, Tails>([
  ["bernoulli", bernoulli],
  ["beta-binomial", betaBinomial],
  ["binomial", binomial],
  ["discrete-uniform", discreteUniform],
  ["geometric", geometric],
  ["hypergeometric", hypergeometric],
  ["negative-binomial", negativeBinomial],
  ["planck", planck],
  ["poisson", poisson],
  ["signrank", signrank],
]);
