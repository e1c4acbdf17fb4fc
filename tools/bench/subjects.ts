/** Each function to be timed, with its parameters and inputs. */
import type { Bound } from "@ogive/core-factory";
import type { Sampler } from "@ogive/random-sampler";
import { exampleParameters, packages } from "../workspace.js";
import { SAMPLERS } from "./groups.js";
import { ours } from "./load.js";
import { uniforms } from "./measure.js";
import type { Callee } from "./peer-functions.js";

type Own = Callee & { factory(...args: unknown[]): Bound & Sampler };

export interface Subject {
  /** Such as `normal/cdf`. */
  name: string;
  isSampler: boolean;
  params: number[];
  /** Random inputs: probabilities for a quantile, and otherwise draws from the family. */
  inputs(count: number): Float64Array;
  own: Own;
}

/**
 * The family's example, with each parameter that may be a fraction moved off the whole numbers and
 * halves, for which a series, a power or a product has a short cut.
 */
function parametersOf(family: string): number[] {
  const { isValid } = ours<{ isValid(...params: number[]): boolean }>(`dists/${family}/support`);
  const example = exampleParameters(family);
  return example.map((value, i) => {
    const moved = 1.1 * value + 0.07;
    return Number.isInteger(2 * value) && isValid(...example.with(i, moved)) ? moved : value;
  });
}

export function subjectAt(name: string): Subject {
  const [family, kind] = name.split("/");
  const params = parametersOf(family);
  const sampler = ours<Own>(`dists/${family}/random`);
  return {
    name,
    isSampler: SAMPLERS.test(name),
    params,
    inputs: (count) =>
      kind === "quantile"
        ? uniforms(count)
        : sampler.factory(...params, { seed: 1 }).fill(new Float64Array(count)),
    own: ours(`dists/${name}`),
  };
}

/** The subjects whose names match every pattern. */
export function subjectsMatching(...patterns: (RegExp | string)[]): Subject[] {
  const isWanted = (name: string): boolean => patterns.every((pattern) => name.match(pattern));
  const erfinv: Subject = {
    name: "special/erfinv",
    isSampler: false,
    params: [],
    inputs: (count) => uniforms(count).map((u) => 2 * u - 1),
    own: ours("special/erfinv"),
  };
  const ofFamilies = packages
    .flatMap(({ path }) => /^dists\/(.+\/(?:pdf|pmf|cdf|quantile|random))$/.exec(path)?.[1] ?? [])
    .filter(isWanted)
    .map(subjectAt);
  return isWanted(erfinv.name) ? [erfinv, ...ofFamilies] : ofFamilies;
}
