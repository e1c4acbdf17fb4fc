/** R's d, p and q functions. */
import type { Case } from "./cases.js";
import { familyOf, type Peer, runScript } from "./peer.js";

const FAMILIES: Record<string, string> = {
  beta: "beta",
  binomial: "binom",
  cauchy: "cauchy",
  chisquare: "chisq",
  erlang: "gamma",
  exponential: "exp",
  f: "f",
  gamma: "gamma",
  geometric: "geom",
  hypergeometric: "hyper",
  logistic: "logis",
  lognormal: "lnorm",
  "negative-binomial": "nbinom",
  "noncentral-beta": "beta",
  "noncentral-chisquare": "chisq",
  "noncentral-f": "f",
  "noncentral-t": "t",
  normal: "norm",
  poisson: "pois",
  signrank: "signrank",
  t: "t",
  uniform: "unif",
  weibull: "weibull",
};

/** The letter before the family's name, and the arguments after its parameters. */
const FORMS: Record<string, string[]> = {
  pdf: ["d"],
  pmf: ["d"],
  logpdf: ["d", "log=TRUE"],
  logpmf: ["d", "log=TRUE"],
  cdf: ["p"],
  sf: ["p", "lower.tail=FALSE"],
  logcdf: ["p", "log.p=TRUE"],
  logsf: ["p", "lower.tail=FALSE", "log.p=TRUE"],
  quantile: ["q"],
  isf: ["q", "lower.tail=FALSE"],
};

const PRELUDE = `options(warn = -1)
Infinity <- Inf
answer <- function(x) cat(sprintf("%.17g\\n", x))
cat("R ", format(getRversion()), "\\n", sep = "")`;

function lineFor(each: Case): string | undefined {
  const family = FAMILIES[familyOf(each)];
  const [letter, ...flags] = FORMS[each.name] ?? [];
  if (!family || !letter) return undefined;
  const [x, total, marked, drawn] = each.args;
  // qsignrank does not return for so small a probability.
  if (family === "signrank" && letter === "q" && x < 1e-12) return undefined;
  const args = family === "hyper" ? [x, marked, total - marked, drawn] : each.args;
  return `answer(${letter}${family}(${[...args, ...flags]}))`;
}

export const r: Peer = (cases) =>
  runScript(["R", "--no-echo", "--vanilla"], PRELUDE, cases.map(lineFor));
