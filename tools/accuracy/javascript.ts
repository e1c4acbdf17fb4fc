/** Ogive, stdlib and jStat, which run in this process. */
import { createContext, Script } from "node:vm";
import { ours, PEER_VERSIONS, peer } from "../bench/load.js";
import type { Case } from "./cases.js";
import { familyOf, type Peer } from "./peer.js";

type Call = (...args: number[]) => number;

/** Some of stdlib's sums over counts take minutes. */
const TIME_LIMIT_MS = 2000;

const script = new Script("call()");
const context = createContext();

/** A call that throws is wrong, and one that takes too long has no result. */
function attempt(call: () => number): number | undefined {
  try {
    return script.runInContext(Object.assign(context, { call }), { timeout: TIME_LIMIT_MS });
  } catch (error) {
    const isLate = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    return isLate ? undefined : NaN;
  }
}

/** A peer from the function that it has for each case. */
function calling(title: string, find: (each: Case) => Call | undefined): Peer {
  return (cases) => {
    const found = new Map<string, Call | undefined>();
    const results = cases.map((each) => {
      const key = `${each.path} ${each.name}`;
      if (!found.has(key)) found.set(key, find(each));
      const f = found.get(key);
      return f && attempt(() => f(...each.args));
    });
    return { title, results };
  };
}

const versions = (prefix: string): string =>
  PEER_VERSIONS.filter((name) => name.startsWith(prefix)).join(", ");

export const ogive: Peer = calling(
  "Ogive",
  ({ path, name }) => ours<Record<string, Call>>(path)[name],
);

export const stdlib: Peer = calling(versions("@stdlib/stats"), (each) => {
  const home = familyOf(each) ? `stats/base/dists/${familyOf(each)}` : "math/base/special";
  return peer<Call>(`@stdlib/${home}/${each.name}`);
});

/** jStat's name for a family, and its parameters if they are not ours. */
const JSTAT_FAMILIES: Record<string, [string, ((...params: number[]) => number[])?]> = {
  arcsine: ["arcsine"],
  beta: ["beta"],
  binomial: ["binomial"],
  cauchy: ["cauchy"],
  chisquare: ["chisquare"],
  exponential: ["exponential"],
  f: ["centralF"],
  gamma: ["gamma", (shape, rate) => [shape, 1 / rate]],
  invgamma: ["invgamma"],
  kumaraswamy: ["kumaraswamy"],
  laplace: ["laplace"],
  lognormal: ["lognormal"],
  "noncentral-t": ["noncentralt"],
  normal: ["normal"],
  "pareto-type1": ["pareto", (alpha, minimum) => [minimum, alpha]],
  poisson: ["poisson"],
  t: ["studentt"],
  triangular: ["triangular"],
  uniform: ["uniform"],
  weibull: ["weibull", (k, scale) => [scale, k]],
};
const JSTAT_NAMES: Record<string, string> = { pdf: "pdf", pmf: "pdf", cdf: "cdf", quantile: "inv" };

export const jstat: Peer = calling(versions("jstat"), (each) => {
  const [family, convert] = JSTAT_FAMILIES[familyOf(each)] ?? [""];
  const f = peer<Record<string, Record<string, Call>>>("jstat")?.[family]?.[JSTAT_NAMES[each.name]];
  return f && ((x, ...params) => f(x, ...(convert?.(...params) ?? params)));
});
