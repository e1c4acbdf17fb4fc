/** Each JavaScript peer's fastest way to one of our functions, taking our arguments. */
import { peer } from "./load.js";

export type Callee = (...args: number[]) => number;

type Library = Record<string, Callee>;

export function inStdlib(
  name: string,
): (Callee & { factory?(...params: number[]): Callee }) | undefined {
  const [family, kind] = name.split("/");
  if (family === "special") return peer(`@stdlib/math/base/special/${kind}`);
  return peer(
    kind === "random" ? `@stdlib/random/base/${family}` : `@stdlib/stats/base/dists/${name}`,
  );
}

const JSTAT_NAMES: Record<string, string> = {
  f: "centralF",
  hypergeometric: "hypgeom",
  "negative-binomial": "negbin",
  "noncentral-t": "noncentralt",
  "pareto-type1": "pareto",
  "studentized-range": "tukey",
  t: "studentt",
  quantile: "inv",
  pmf: "pdf",
  random: "sample",
};

export function inJstat(name: string): Callee | undefined {
  const [family, kind] = name.split("/").map((part) => JSTAT_NAMES[part] ?? part);
  const functions = peer<Record<string, Library | undefined>>("jstat")?.[family];
  return functions?.[kind]?.bind(functions);
}

/** How jStat orders or scales the parameters, where it differs. */
export const JSTAT_PARAMETERS: Record<string, (...params: number[]) => number[]> = {
  gamma: (shape, rate) => [shape, 1 / rate],
  weibull: (k, scale) => [scale, k],
  "pareto-type1": (alpha, minimum) => [minimum, alpha],
};

const { ndtr, ndtri, igam, igami, incbet, incbi } = peer<Library>("cephes") as Library;

/** Cephes's own t and F take only whole degrees of freedom, so those use its incomplete beta. */
export const IN_CEPHES: Record<string, Callee | undefined> = {
  "normal/cdf": (x, mu, sigma) => ndtr((x - mu) / sigma),
  "normal/quantile": (p, mu, sigma) => mu + sigma * ndtri(p),
  "t/cdf": (x, v) => {
    const tail = incbet(v / 2, 0.5, v / (v + x * x)) / 2;
    return x < 0 ? tail : 1 - tail;
  },
  "t/quantile": (p, v) =>
    Math.sign(p - 0.5) * Math.sqrt(v / incbi(v / 2, 0.5, 2 * Math.min(p, 1 - p)) - v),
  "chisquare/cdf": (x, k) => igam(k / 2, x / 2),
  "chisquare/quantile": (p, k) => 2 * igami(k / 2, 1 - p),
  "f/cdf": (x, d1, d2) => incbet(d1 / 2, d2 / 2, (d1 * x) / (d1 * x + d2)),
  "f/quantile": (p, d1, d2) => d2 / (d1 * (1 / incbi(d1 / 2, d2 / 2, p) - 1)),
  "gamma/cdf": (x, shape, rate) => igam(shape, rate * x),
  "gamma/quantile": (p, shape, rate) => igami(shape, 1 - p) / rate,
  "beta/cdf": (x, a, b) => incbet(a, b, x),
  "beta/quantile": (p, a, b) => incbi(a, b, p),
};
