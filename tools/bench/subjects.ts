/** Each function to be timed, with its inputs and its peers. */
import type { Bound } from "@ogive/core-factory";
import type { Sampler } from "@ogive/random-sampler";
import { exampleParameters, packages } from "../workspace.js";
import { ours, peer } from "./load.js";
import { uniforms } from "./measure.js";

export type Callee = ((...args: number[]) => number) & {
  factory?(...args: unknown[]): Bound & Sampler;
};

export interface Subject {
  /** Such as `normal/cdf`. */
  name: string;
  isSampler: boolean;
  params: number[];
  /** Random inputs: probabilities for a quantile, and otherwise draws from the family. */
  inputs(count: number): Float64Array;
  own: Required<Callee> & Callee;
  stdlib: Callee | undefined;
  jstat: Callee | undefined;
  jstatParams: number[];
}

/** In place of the examples' whole shapes, for which a series or a power has a short cut. */
const PARAMETERS: Record<string, number[]> = {
  beta: [2.5, 4.5],
  betaprime: [2.5, 4.5],
  frechet: [3.3, 2, 1],
  gamma: [3.5, 1.5],
  invgamma: [3.5, 2],
  kumaraswamy: [2.2, 3.3],
  "pareto-type1": [3.3, 2],
  t: [7.5],
  weibull: [1.7, 3],
};

const JSTAT_NAMES: Record<string, string> = {
  f: "centralF",
  hypergeometric: "hypgeom",
  "negative-binomial": "negbin",
  "studentized-range": "tukey",
  t: "studentt",
  quantile: "inv",
  pmf: "pdf",
  random: "sample",
};

/** How jStat orders or scales the parameters, where it differs. */
const JSTAT_PARAMETERS: Record<string, (...params: number[]) => number[]> = {
  gamma: (shape, rate) => [shape, 1 / rate],
  weibull: (k, scale) => [scale, k],
  "pareto-type1": (alpha, minimum) => [minimum, alpha],
};

function subjectAt(family: string, kind: string): Subject {
  const params = PARAMETERS[family] ?? exampleParameters(family);
  const isSampler = kind === "random";
  const jstat =
    peer<Record<string, Record<string, Callee>>>("jstat")?.[
      JSTAT_NAMES[family] ?? family.replace("-type1", "")
    ];
  const sampler = ours<Required<Callee>>(`dists/${family}/random`);
  return {
    name: `${family}/${kind}`,
    isSampler,
    params,
    inputs: (count) =>
      kind === "quantile"
        ? uniforms(count)
        : sampler.factory(...params, { seed: 1 }).fill(new Float64Array(count)),
    own: ours(`dists/${family}/${kind}`),
    stdlib: peer(
      isSampler ? `@stdlib/random/base/${family}` : `@stdlib/stats/base/dists/${family}/${kind}`,
    ),
    jstat: jstat?.[JSTAT_NAMES[kind] ?? kind]?.bind(jstat),
    jstatParams: JSTAT_PARAMETERS[family]?.(...params) ?? params,
  };
}

export function subjectsMatching(filter: RegExp): Subject[] {
  const erfinv: Subject = {
    name: "special/erfinv",
    isSampler: false,
    params: [],
    inputs: (count) => uniforms(count).map((u) => 2 * u - 1),
    own: ours("special/erfinv"),
    stdlib: peer("@stdlib/math/base/special/erfinv"),
    jstat: undefined,
    jstatParams: [],
  };
  const ofFamilies = packages
    .map(({ path }) => /^dists\/(.+)\/(pdf|pmf|cdf|quantile|random)$/.exec(path))
    .flatMap((match) =>
      match && filter.test(`${match[1]}/${match[2]}`) ? subjectAt(match[1], match[2]) : [],
    );
  return filter.test(erfinv.name) ? [erfinv, ...ofFamilies] : ofFamilies;
}
