import { momentsByQuantile } from "@ogive/core-moments";
import type { Family as FamilyClass } from "@ogive/random-family";

/** A continuous distribution. Only the first three members are required. */
export interface Law {
  cdf(x: number): number;
  /** At 0 and 1, the ends of the support. */
  quantile(p: number): number;
  pdf(x: number): number;
  /** The logarithm of the density, where that would underflow. */
  logpdf?(x: number): number;
  /** The upper tail, where 1 − cdf(x) would lose digits. */
  sf?(x: number): number;
  /** The logarithms of the two tails, where they would underflow. */
  logcdf?(x: number): number;
  logsf?(x: number): number;
  /** The inverse of `sf`. */
  isf?(p: number): number;
  mean?: number;
  stdev?: number;
  mode?: number;
}

/** Fills in what a law leaves out. */
export function completed(law: Law): Required<Law> {
  const sf = (x: number): number => law.sf?.(x) ?? 1 - law.cdf(x);
  // 1 − p must stay below 1, where the quantile may be infinite.
  const isf = (p: number): number => law.isf?.(p) ?? law.quantile(1 - (p && Math.max(p, 2 ** -53)));
  const quantile = (p: number): number => law.quantile(p);
  const { mean, stdev } =
    law.mean !== undefined && law.stdev !== undefined
      ? { mean: law.mean, stdev: law.stdev }
      : momentsByQuantile((p, upper) => (upper ? isf(p) : quantile(p)));
  const [cdf, pdf] = [(x: number) => law.cdf(x), (x: number) => law.pdf(x)];
  const logpdf = (x: number): number => law.logpdf?.(x) ?? Math.log(law.pdf(x));
  return {
    cdf,
    sf,
    logcdf: (x) => law.logcdf?.(x) ?? Math.log(cdf(x)),
    logsf: (x) => law.logsf?.(x) ?? Math.log(sf(x)),
    quantile,
    isf,
    pdf,
    logpdf,
    mean: law.mean ?? mean,
    stdev,
    mode: law.mode ?? NaN,
  };
}

/** A function of a point and a family's parameters. */
type AtPoint = (x: number, ...params: number[]) => number;
/** A moment as a function of a family's parameters. */
type Moment = (...params: number[]) => number;

/** The functions of a family, as `dists.weibull` has them. A discrete one has no `pdf`. */
export interface Family {
  cdf: AtPoint;
  sf: AtPoint;
  quantile: AtPoint;
  isf: AtPoint;
  logcdf?: AtPoint;
  logsf?: AtPoint;
  pdf?: AtPoint;
  logpdf?: AtPoint;
  mean: Moment;
  stdev: Moment;
  mode: Moment;
}

/**
 * The law of any continuous family of the library, for a model's `fromLaw`.
 *
 * @param family - a namespace such as `dists.weibull`, or a class such as `Weibull`
 * @param params - its parameters
 */
export function lawOf(family: Family | FamilyClass, ...params: number[]): Required<Law> {
  const moments = "mean" in family ? family : family.moments;
  const { pdf, logpdf } = family;
  if (!pdf || !logpdf) throw new TypeError("family must be continuous, with a pdf");
  const bind = (f: AtPoint) => (x: number) => f(x, ...params);
  return completed({
    logcdf: family.logcdf && bind(family.logcdf),
    logsf: family.logsf && bind(family.logsf),
    cdf: bind(family.cdf),
    sf: bind(family.sf),
    quantile: bind(family.quantile),
    isf: bind(family.isf),
    pdf: bind(pdf),
    logpdf: bind(logpdf),
    mean: moments.mean(...params),
    stdev: moments.stdev(...params),
    mode: moments.mode(...params),
  });
}
