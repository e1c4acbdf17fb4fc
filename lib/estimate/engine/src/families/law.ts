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
  /** The inverse of `sf`. */
  isf?(p: number): number;
  mean?: number;
  stdev?: number;
  mode?: number;
}

type AtPoint = (x: number, ...params: number[]) => number;
type Moment = (...params: number[]) => number;

/** The functions of a family, as `dists.weibull` has them. A discrete one has no `pdf`. */
export interface Family {
  cdf: AtPoint;
  sf: AtPoint;
  quantile: AtPoint;
  isf: AtPoint;
  pdf?: AtPoint;
  logpdf?: AtPoint;
  mean: Moment;
  stdev: Moment;
  mode: Moment;
}

/**
 * The law of any continuous family of the library, for a model's `fromLaw`.
 *
 * @param family - a namespace such as `dists.weibull`
 * @param params - its parameters
 */
export function lawOf(family: Family, ...params: number[]): Required<Law> {
  const { pdf, logpdf } = family;
  if (!pdf || !logpdf) throw new TypeError("family must be continuous, with a pdf");
  const bind = (f: AtPoint) => (x: number) => f(x, ...params);
  return {
    cdf: bind(family.cdf),
    sf: bind(family.sf),
    quantile: bind(family.quantile),
    isf: bind(family.isf),
    pdf: bind(pdf),
    logpdf: bind(logpdf),
    mean: family.mean(...params),
    stdev: family.stdev(...params),
    mode: family.mode(...params),
  };
}
