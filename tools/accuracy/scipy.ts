/** The distributions of scipy.stats, in the Python that PYTHON names, or else `python3`. */
import type { Case } from "./cases.js";
import { familyOf, type Peer, runScript } from "./peer.js";

/** From our parameters to SciPy's name for the family and its parameters. */
type Translation = (...params: number[]) => [string, ...number[]];

const same =
  (name: string): Translation =>
  (...params) => [name, ...params];

const FAMILIES: Record<string, Translation> = {
  arcsine: (a, b) => ["arcsine", a, b - a],
  beta: same("beta"),
  betaprime: same("betaprime"),
  bradford: (c) => ["bradford", c],
  cauchy: same("cauchy"),
  chi: (k) => ["chi", k],
  chisquare: (k) => ["chi2", k],
  cosine: (m, s) => ["cosine", m, s / Math.PI],
  erlang: (k, r) => ["gamma", k, 0, 1 / r],
  exponential: (r) => ["expon", 0, 1 / r],
  f: same("f"),
  frechet: (a, s, m) => ["invweibull", a, m, s],
  gamma: (a, r) => ["gamma", a, 0, 1 / r],
  "generalized-pareto": (m, s, xi) => ["genpareto", xi, m, s],
  gev: (m, s, xi) => ["genextreme", -xi, m, s],
  gompertz: (c, r) => ["gompertz", c, 0, 1 / r],
  gumbel: same("gumbel_r"),
  halfnormal: (s) => ["halfnorm", 0, s],
  invgamma: (a, s) => ["invgamma", a, 0, s],
  laplace: same("laplace"),
  levy: same("levy"),
  "log-logistic": (c, s) => ["fisk", c, 0, s],
  "log-uniform": same("loguniform"),
  logistic: same("logistic"),
  lognormal: (m, s) => ["lognorm", s, 0, Math.exp(m)],
  "noncentral-chisquare": same("ncx2"),
  "noncentral-f": same("ncf"),
  "noncentral-t": same("nct"),
  normal: same("norm"),
  "pareto-type1": (a, s) => ["pareto", a, 0, s],
  pert: (a, b, c) => ["beta", 1 + (4 * (c - a)) / (b - a), 1 + (4 * (b - c)) / (b - a), a, b - a],
  rayleigh: (s) => ["rayleigh", 0, s],
  "skew-normal": (m, s, a) => ["skewnorm", a, m, s],
  t: (v) => ["t", v],
  triangular: (a, b, c) => ["triang", (c - a) / (b - a), a, b - a],
  uniform: (a, b) => ["uniform", a, b - a],
  "truncated-normal": (a, b, m, s) => ["truncnorm", (a - m) / s, (b - m) / s, m, s],
  wald: (m, l) => ["invgauss", m / l, 0, l],
  weibull: (k, s) => ["weibull_min", k, 0, s],
  bernoulli: (p) => ["bernoulli", p],
  "beta-binomial": same("betabinom"),
  binomial: same("binom"),
  "discrete-uniform": (a, b) => ["randint", a, b + 1],
  geometric: (p) => ["geom", p, -1],
  "negative-binomial": same("nbinom"),
  planck: (r) => ["planck", r],
  poisson: (r) => ["poisson", r],
};

const METHOD = /^((log)?(pdf|pmf|cdf|sf)|quantile|isf)$/;

const PRELUDE = `import warnings, scipy
from math import inf as Infinity, nan as NaN
from scipy.stats import *
warnings.simplefilter("ignore")
def answer(f, *args):
    try: print(repr(float(f(*args))))
    except Exception: print("nan")
print("SciPy", scipy.__version__)`;

/** Python would read a long run of digits as an integer that NumPy cannot hold. */
const literal = (x: number): string => (Math.abs(x) > 2 ** 53 ? x.toExponential() : String(x));

function lineFor(each: Case): string | undefined {
  const translate = FAMILIES[familyOf(each)];
  if (!translate || !METHOD.test(each.name)) return undefined;
  const [x, ...ours] = each.args;
  const [family, ...params] = translate(...ours);
  // Its tails are sums over an array of all the counts, which would fill the memory.
  if (family === "betabinom" && params[0] > 1e5 && !each.name.endsWith("pmf")) return undefined;
  const method = each.name === "quantile" ? "ppf" : each.name;
  return `answer(${family}.${method},${[x, ...params].map(literal)})`;
}

export const scipy: Peer = (cases) =>
  runScript([process.env.PYTHON ?? "python3", "-"], PRELUDE, cases.map(lineFor));
