"""Times SciPy and NumPy for the benchmark, which sends one JSON request on each line."""

import json
import sys
import time
from functools import cache

import numpy as np
from scipy import special, stats

rng = np.random.default_rng(1)

# Where scipy.special has the function, it is faster than scipy.stats.
SPECIAL = {
    "special/erfinv": lambda x: special.erfinv(x),
    "normal/cdf": lambda x, *_: special.ndtr(x),
    "normal/quantile": lambda p, *_: special.ndtri(p),
    "logistic/quantile": lambda p, *_: special.logit(p),
    "gamma/cdf": lambda x, a, rate: special.gammainc(a, rate * x),
    "gamma/quantile": lambda p, a, rate: special.gammaincinv(a, p),
    "beta/cdf": lambda x, a, b: special.betainc(a, b, x),
    "beta/quantile": lambda p, a, b: special.betaincinv(a, b, p),
    "t/cdf": lambda x, v: special.stdtr(v, x),
    "t/quantile": lambda p, v: special.stdtrit(v, p),
    "normal/random": lambda x, *_: rng.standard_normal(out=x),
    "gamma/random": lambda x, a, _: rng.standard_gamma(a, out=x),
}

FAMILIES = {
    "arcsine": lambda a, b: stats.arcsine(a, b - a),
    "chisquare": stats.chi2,
    "cosine": lambda m, s: stats.cosine(m, s / np.pi),
    "binomial": stats.binom,
    "discrete-uniform": lambda a, b: stats.randint(a, b + 1),
    "erlang": lambda k, rate: stats.gamma(k, scale=1 / rate),
    "exponential": lambda rate: stats.expon(scale=1 / rate),
    "frechet": lambda a, s, m: stats.invweibull(a, m, s),
    "gamma": lambda a, rate: stats.gamma(a, scale=1 / rate),
    "geometric": lambda p: stats.geom(p, -1),
    "gumbel": stats.gumbel_r,
    "halfnormal": lambda s: stats.halfnorm(scale=s),
    "hypergeometric": stats.hypergeom,
    "invgamma": lambda a, s: stats.invgamma(a, scale=s),
    "lognormal": lambda m, s: stats.lognorm(s, scale=np.exp(m)),
    "negative-binomial": stats.nbinom,
    "normal": stats.norm,
    "pareto-type1": lambda a, s: stats.pareto(a, scale=s),
    "rayleigh": lambda s: stats.rayleigh(scale=s),
    "triangular": lambda a, b, c: stats.triang((c - a) / (b - a), a, b - a),
    "truncated-normal": lambda a, b, m, s: stats.truncnorm((a - m) / s, (b - m) / s, m, s),
    "uniform": lambda a, b: stats.uniform(a, b - a),
    "wald": lambda m, lam: stats.invgauss(m / lam, scale=lam),
    "weibull": lambda k, s: stats.weibull_min(k, scale=s),
    # Each value takes SciPy a large part of a second.
    "studentized-range": None,
}


@cache
def work_for(name: str, params: tuple):
    if name in SPECIAL:
        return lambda x: SPECIAL[name](x, *params)
    family, function = name.split("/")
    make = FAMILIES.get(family, getattr(stats, family, None))
    if make is None:
        return None
    law = make(*params)
    if function == "random":
        return lambda x: law.rvs(len(x), random_state=rng)
    return getattr(law, "ppf" if function == "quantile" else function)


print("ready", flush=True)
for line in sys.stdin:
    request = json.loads(line)
    work = work_for(request["name"], tuple(request["params"]))
    values = np.fromfile(request["file"], count=request["count"])
    start = time.perf_counter()
    if work:
        work(values)
    print((time.perf_counter() - start) * 1e9 / len(values) if work else "NaN", flush=True)
