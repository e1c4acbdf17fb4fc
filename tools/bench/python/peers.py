"""Times SciPy and NumPy for the benchmark, which sends one JSON request on each line."""

import json
import sys
import time

import numpy as np
from scipy import special, stats

rng = np.random.default_rng(1)

# A slow function gets fewer values, so that its run takes about this many nanoseconds.
BUDGET = 4e7

UNCHECKED = {"validation_policy": "skip_all"}

# Faster than the frozen distributions of scipy.stats, which serve for the rest.
DIRECT = {
    "special/erfinv": special.erfinv,
    "normal/logpdf": lambda x, m, s: stats.Normal(mu=m, sigma=s, **UNCHECKED).logpdf(x),
    "normal/cdf": lambda x, m, s: special.ndtr((x - m) / s),
    "normal/quantile": lambda p, m, s: m + s * special.ndtri(p),
    "logistic/cdf": lambda x, m, s: special.expit((x - m) / s),
    "logistic/quantile": lambda p, m, s: m + s * special.logit(p),
    "gamma/cdf": lambda x, a, rate: special.gammainc(a, rate * x),
    "gamma/quantile": lambda p, a, rate: special.gammaincinv(a, p) / rate,
    "chisquare/cdf": lambda x, k: special.chdtr(k, x),
    "chisquare/quantile": lambda p, k: 2 * special.gammaincinv(k / 2, p),
    "beta/cdf": lambda x, a, b: special.betainc(a, b, x),
    "beta/quantile": lambda p, a, b: special.betaincinv(a, b, p),
    "f/cdf": lambda x, d1, d2: special.fdtr(d1, d2, x),
    "f/quantile": lambda p, d1, d2: special.fdtri(d1, d2, p),
    "t/cdf": lambda x, v: special.stdtr(v, x),
    "t/quantile": lambda p, v: special.stdtrit(v, p),
    "noncentral-chisquare/cdf": lambda x, k, lam: special.chndtr(x, k, lam),
    "noncentral-f/cdf": lambda x, d1, d2, lam: special.ncfdtr(d1, d2, lam, x),
    "noncentral-t/cdf": lambda x, v, delta: special.nctdtr(v, delta, x),
    "normal/random": lambda x, m, s: rng.normal(m, s, len(x)),
    "gamma/random": lambda x, a, rate: rng.gamma(a, 1 / rate, len(x)),
}


def gamma_fit(x):
    shape, _, scale = stats.gamma.fit(x, floc=0)
    return np.array([shape, 1 / scale])


# Each gives our parameters, and takes the whole sample however long that takes.
FITS = {
    "gamma/fit": gamma_fit,
    "weibull/fit": lambda x: np.array(stats.weibull_min.fit(x, floc=0)[::2]),
    "beta/fit": lambda x: np.array(stats.beta.fit(x, floc=0, fscale=1)[:2]),
    "logistic/fit": lambda x: np.array(stats.logistic.fit(x)),
    "cauchy/fit": lambda x: np.array(stats.cauchy.fit(x)),
    "gev/fit": lambda x: np.roll(stats.genextreme.fit(x), -1) * [1, 1, -1],
}

FAMILIES = {
    "arcsine": lambda a, b: stats.arcsine(a, b - a),
    "beta-binomial": stats.betabinom,
    "chisquare": stats.chi2,
    "cosine": lambda m, s: stats.cosine(m, s / np.pi),
    "binomial": stats.binom,
    "discrete-uniform": lambda a, b: stats.randint(a, b + 1),
    "erlang": lambda k, rate: stats.gamma(k, scale=1 / rate),
    "exponential": lambda rate: stats.expon(scale=1 / rate),
    "frechet": lambda a, s, m: stats.invweibull(a, m, s),
    "gamma": lambda a, rate: stats.gamma(a, scale=1 / rate),
    "generalized-pareto": lambda m, s, xi: stats.genpareto(xi, m, s),
    "geometric": lambda p: stats.geom(p, -1),
    "gev": lambda m, s, xi: stats.genextreme(-xi, m, s),
    "gompertz": lambda c, rate: stats.gompertz(c, scale=1 / rate),
    "gumbel": stats.gumbel_r,
    "halfnormal": lambda s: stats.halfnorm(scale=s),
    "hypergeometric": stats.hypergeom,
    "invgamma": lambda a, s: stats.invgamma(a, scale=s),
    "log-logistic": lambda c, s: stats.fisk(c, scale=s),
    "log-uniform": stats.loguniform,
    "lognormal": lambda m, s: stats.lognorm(s, scale=np.exp(m)),
    "negative-binomial": stats.nbinom,
    "noncentral-chisquare": stats.ncx2,
    "noncentral-f": stats.ncf,
    "noncentral-t": stats.nct,
    "normal": stats.norm,
    "pareto-type1": lambda a, s: stats.pareto(a, scale=s),
    "pert": lambda a, b, c: stats.beta(
        1 + 4 * (c - a) / (b - a), 1 + 4 * (b - c) / (b - a), a, b - a
    ),
    "rayleigh": lambda s: stats.rayleigh(scale=s),
    "skew-normal": lambda m, s, a: stats.skewnorm(a, m, s),
    "triangular": lambda a, b, c: stats.triang((c - a) / (b - a), a, b - a),
    "truncated-normal": lambda a, b, m, s: stats.truncnorm((a - m) / s, (b - m) / s, m, s),
    "uniform": lambda a, b: stats.uniform(a, b - a),
    "wald": lambda m, lam: stats.invgauss(m / lam, scale=lam),
    "weibull": lambda k, s: stats.weibull_min(k, scale=s),
    # Each value takes SciPy a large part of a second.
    "studentized-range": None,
}


def work_for(name: str, params: list):
    if name in FITS:
        return FITS[name]
    if name in DIRECT:
        return lambda x: DIRECT[name](x, *params)
    family, function = name.split("/")
    make = FAMILIES.get(family, getattr(stats, family, None))
    if make is None:
        return None
    law = make(*params)
    if function == "random":
        return lambda x: law.rvs(len(x), random_state=rng)
    return getattr(law, "ppf" if function == "quantile" else function)


def nanoseconds_a_value(work, x, seconds: float) -> float:
    """Repeats the work until that many seconds have passed."""
    start = time.perf_counter()
    repeats = 0
    while repeats == 0 or time.perf_counter() - start < seconds:
        work(x)
        repeats += 1
    return (time.perf_counter() - start) * 1e9 / (repeats * len(x))


def choose(name: str, args: list, checked: int):
    """Makes a function the current one, and gives its first results. A string is an array's file."""
    global work, x
    x, *params = [np.fromfile(arg) if isinstance(arg, str) else arg for arg in args]
    work = work_for(name, params)
    if work is None:
        return None
    if name not in FITS and all(np.isscalar(param) for param in params):
        cost = nanoseconds_a_value(work, x[:500], 0.001)
        x = x[: max(500, int(BUDGET / cost))]
    return work(x)[:checked].tolist()


for line in sys.stdin:
    request = json.loads(line)
    if "name" in request:
        print(json.dumps(choose(**request)), flush=True)
    else:
        print(nanoseconds_a_value(work, x, request["seconds"]), flush=True)
