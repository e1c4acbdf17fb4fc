// Every way in which we differ from stdlib's examples, by the name of its row in docs/moving.md.
// Each has the functions that it may touch, and a test of the two results. `d` is our distribution
// with the parameters of the call, and `x` is its first argument.
import { relativeError } from "../support/library.js";

const { isNaN } = Number;
const near = (a, b) => relativeError(a, b) < 1e-6;

export const DIFFERENCES = {
  "Moments that diverge": [
    /\/(mean|variance|stdev|skewness|kurtosis)$/,
    ({ theirs, ours }) => isNaN(theirs) && ours === Infinity,
  ],
  "Undefined skewness and kurtosis": [
    /\/(skewness|kurtosis)$/,
    ({ ours, d }) => isNaN(ours) && [0, Infinity].includes(d?.variance),
  ],
  "Point masses": [/^dists/, ({ theirs, d }) => isNaN(theirs) && d?.variance === 0],
  "A mode at an end": [
    /\/mode$/,
    ({ theirs, ours, d }) => isNaN(theirs) && d.support.includes(ours),
  ],
  "Medians of counts": [
    /(binomial|discrete-uniform)\/median$/,
    ({ ours, d }) => d.cdf(ours - 1) < 0.5 && d.cdf(ours) >= 0.5,
  ],
  "Discrete uniform quantile": [
    /discrete-uniform\/quantile$/,
    ({ theirs, ours, x, d }) => theirs === ours + 1 && d.cdf(ours) === x,
  ],
  "Kumaraswamy kurtosis": [/kumaraswamy\/kurtosis$/, ({ theirs, ours }) => near(theirs, ours + 3)],
  "Hypergeometric moments": [
    /hypergeometric\/(skewness|kurtosis)$/,
    ({ theirs, d }) => !Number.isFinite(theirs) && d.N <= 3,
  ],
  "Geometric mgf": [/geometric\/mgf$/, ({ theirs, ours, x }) => near(theirs, ours * Math.exp(x))],
  "An mgf that diverges": [
    /(planck|weibull)\/mgf$/,
    ({ theirs, ours }) => isNaN(ours) && (theirs < 0 || theirs === Infinity),
  ],
  "Rayleigh mgf": [/rayleigh\/mgf$/, ({ ours }) => ours > 0],
  "Weibull mgf": [/weibull\/mgf$/, ({ ours, x }) => x < 0 && ours > 0],
  "Beta prime density at 0": [/betaprime\/pdf$/, ({ theirs, x }) => x === 0 && theirs === 0],
  "Lognormal with no spread": [
    /lognormal\/logcdf$/,
    ({ ours, args }) => isNaN(ours) && args[2] === 0,
  ],
  "Signed-rank cdf": [/signrank\/cdf$/, ({ theirs, x, d }) => near(theirs, d.cdf(Math.round(x)))],
  "Studentized range below 2 degrees of freedom": [
    /studentized-range/,
    ({ theirs, d }) => isNaN(theirs) && d?.v < 2,
  ],
  "Lost digits": [
    /chi\/kurtosis$|cosine\/quantile$|truncated-normal\/pdf$|studentized-range/,
    ({ theirs, ours }) => Math.abs(theirs - ours) < 1e-5 * Math.abs(ours) + 1e-12,
  ],
  "A far F quantile": [
    /\/f\/quantile$/,
    ({ ours, x, d }) => ours > 1e6 && relativeError(d.cdf(ours), x) < 1e-12,
  ],
  Poles: [
    /(di|tri)gamma$/,
    ({ theirs, ours, x }) => isNaN(theirs) && Math.abs(ours) === Infinity && x <= 0 && x % 1 === 0,
  ],
  "The elements that are drawn": [
    /^random\/(sample|shuffle)$/,
    ({ theirs, ours }) => typeof ours === typeof theirs && ours.length === theirs.length,
  ],
  "A sampler's seed and state": [
    /\/random$/,
    ({ label, ours }) => /\.(seed|state)$/.test(label) && ours !== undefined && ours !== null,
  ],
  "A sampler's other properties": [
    /\/random$/,
    ({ label }) => /\.(NAME|seedLength|stateLength|byteLength|toJSON)$/.test(label),
  ],
  "Hommel's adjustment": [
    /padjust$/,
    ({ theirs, ours, args }) => args[1] === "hommel" && ours.every((p, i) => p >= theirs[i]),
  ],
  "A test's report": [
    /^stats/,
    ({ label, ours }) => /\.(print|toString)\([^()]*\)$/.test(label) && typeof ours === "string",
  ],
};
