import type { Converting, Forms, Vectorized } from "@ogive/core-factory";
import type { ByMoment, Moments } from "@ogive/core-moments";
import type { Random, Sampler, SamplerOptions } from "@ogive/random-sampler";

/** One `T` for each function of a point that every family has. */
export interface ByFunction<T> {
  /** The probability of a value at most `x`. */
  cdf: T;
  /** The probability of a value above `x`. */
  sf: T;
  /** The logarithm of `cdf`. */
  logcdf: T;
  /** The logarithm of `sf`. */
  logsf: T;
  /** The inverse of `cdf`. */
  quantile: T;
  /** The inverse of `sf`. */
  isf: T;
}

/** The same for those that only some families have. */
export interface ByOptional<T> {
  /** The density. */
  pdf: T;
  /** The logarithm of the density. */
  logpdf: T;
  /** The mass. */
  pmf: T;
  /** The logarithm of the mass. */
  logpmf: T;
  /** The moment-generating function. */
  mgf: T;
  /** The moment-generating function of the number of failures. */
  mgfOfFailures: T;
}

/** A function of a family, which takes a point and then the parameters. */
type AtPoint<P extends number[]> = Forms<[x: number, ...P]>;
/** A function of a distribution, whose parameters are fixed. */
type Method = Vectorized<[x: number]>;

/** The exports of a family's packages. */
export interface Functions<P extends number[]>
  extends ByFunction<AtPoint<P>>,
    Partial<ByOptional<AtPoint<P>>> {
  support: Converting<P, [number, number]>;
  isValid: Converting<P, boolean>;
  moments: Moments<P>;
  random: Random<P>;
}

/** One member of a family. Its parameters are also properties, which are checked when set. */
export interface Distribution<P extends number[] = number[]>
  extends ByFunction<Method>,
    Partial<ByOptional<Method>>,
    Readonly<ByMoment<number>> {
  readonly family: Family;
  /** The parameters, in the order that the family's functions take them. */
  readonly params: Readonly<P>;
  /** The least and greatest values. */
  readonly support: [number, number];
  /** One draw. Its factory takes a seed, and keeps the parameters of that moment. */
  readonly random: { (): number; factory(options?: SamplerOptions): Sampler };
}

/** All that generic code needs of a family. */
interface Description<P extends number[]> extends Functions<P> {
  /** The name of its folder, such as `negative-binomial`. */
  readonly familyName: string;
  readonly parameterNames: readonly string[];
  /** What each parameter is, and its range. */
  readonly parameterDescriptions: readonly string[];
  /** Whether its values are integers, with a `pmf` in place of a `pdf`. */
  readonly isDiscrete: boolean;
  /** `pdf`, or `pmf` if it is discrete. */
  density: AtPoint<P>;
  /** `logpdf`, or `logpmf` if it is discrete. */
  logDensity: AtPoint<P>;
}

/** Makes a `D`, with or without `new`. With no arguments it has the default parameters, if any. */
interface Constructible<P extends number[], D> {
  (...params: P): D;
  (): D;
  new (...params: P): D;
  new (): D;
}

/** Any family. */
export interface Family extends Description<number[]>, Constructible<number[], Distribution> {}

/** One family, with the names of its properties and of the optional functions that it has. */
export type Constructor<
  P extends number[],
  Property extends string,
  Has extends keyof ByOptional<unknown>,
> = Constructible<P, Distribution<P> & Record<Property, number> & Pick<ByOptional<Method>, Has>> &
  Description<P> &
  Pick<ByOptional<AtPoint<P>>, Has>;

/** What a family is made from: its names, its parameters and its functions. */
export interface Definition<P extends number[]> {
  name: string;
  className: string;
  /** The description of each parameter, by its name. */
  parameters: Record<string, string>;
  /** The parameters' names in stdlib, where they differ. Both sets are properties. */
  aliases?: string[];
  defaults?: P;
  functions: Functions<P>;
}
