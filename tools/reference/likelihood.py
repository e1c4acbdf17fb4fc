"""
Writes reference fits as JSON Lines: [family, data, parameters].

    python3 tools/reference/likelihood.py SEED > test/data/statistics/fits.jsonl

Each is the top of the family's plain log-likelihood, which Newton's method climbs with 150 digits
from the parameters that made the data. Fits with closed forms are checked in the test itself.
"""

import json
import math
import sys
from random import Random

from families import FAMILIES
from mpmath import diag, eigsy, inf, isnan, matrix, mp, mpf, norm, sqrt

mp.dps = 150
rng = Random(sys.argv[1])
SIZE = 24


def logit() -> float:
    return math.log(1 / rng.random() - 1)


def gumbel() -> float:
    return -math.log(rng.expovariate(1))


def wald(mu: float, lam: float) -> float:
    half = rng.gauss(0, 1) ** 2 * (mu / lam) / 2
    ratio = 1 + half + math.sqrt(half * (2 + half))
    return mu / ratio if rng.random() < ratio / (1 + ratio) else mu * ratio


def gamma(shape: float, rate: float) -> float:
    return (rng.gammavariate(shape, 1) if shape < 1e9 else rng.gauss(shape, shape**0.5)) / rate


def beta(a: float, b: float) -> float:
    return 1 / (1 + gamma(b, 1) / gamma(a, 1))


def negative_binomial(r: float, p: float) -> int:
    mean = gamma(r, p / (1 - p))
    if mean > 500:
        return round(rng.gauss(mean, mean**0.5))
    count = 0
    while (mean := mean - rng.expovariate(1)) > 0:
        count += 1
    return count


PLACES = [(3, 2), (1e9, 0.1), (-1e-200, 1e-201), (1e200, 3e200)]
POWERS = [(2, 3), (0.03, 1), (1e10, 1e9), (0.7, 1e-200), (5, 1e200)]
GAMMAS = [(0.02, 1), (0.7, 1e200), (3, 2), (300, 1e-200), (900, 1), (1e6, 7), (1e20, 1e11)]
BETAS = [(2, 3), (0.2, 0.3), (0.02, 5), (3, 1e200), (1e12, 2), (1e4, 3e4), (1e19, 3e19)]
BENT = [(*place, xi) for place, xi in zip(PLACES, (0.1, -0.3, 1e-9, 0.5))] + [(1, 1, 3)]

SOURCES = {
    "normal": (rng.gauss, PLACES),
    "gumbel": (lambda m, s: m + s * gumbel(), PLACES),
    "logistic": (lambda m, s: m + s * logit(), PLACES),
    "cauchy": (lambda m, s: m + s * math.tan(math.pi * rng.random()), PLACES),
    "gev": (lambda m, s, xi: m + s * math.expm1(xi * gumbel()) / xi, BENT),
    "lognormal": (rng.lognormvariate, [(1, 0.5), (20, 1e-10), (-460, 2), (460, 30)]),
    "weibull": (lambda k, s: s * math.exp(-gumbel() / k), POWERS),
    "log-logistic": (lambda k, s: s * math.exp(logit() / k), POWERS),
    "wald": (wald, [(1.5, 4), (1e9, 1e29), (1e-200, 1e-203), (1e200, 1e201)]),
    "rayleigh": (lambda s: s * math.hypot(rng.gauss(0, 1), rng.gauss(0, 1)), [(1e-200,), (1e200,)]),
    "gamma": (gamma, GAMMAS),
    "beta": (beta, BETAS),
    "negative-binomial": (negative_binomial, [(4, 0.4), (0.05, 1e-4), (2, 1e-12), (1e9, 0.1)]),
}


def derivatives(height, at: matrix) -> tuple[matrix, matrix]:
    """The gradient and the negated Hessian, by central differences."""
    steps = diag([abs(value) * mpf(10) ** -45 for value in at])

    def slope(point, i):
        return (height(point + steps[:, i]) - height(point - steps[:, i])) / (2 * steps[i, i])

    def bend(i, j):
        return (slope(at - steps[:, j], i) - slope(at + steps[:, j], i)) / (2 * steps[j, j])

    axes = range(len(at))
    return matrix([slope(at, i) for i in axes]), matrix([[bend(i, j) for j in axes] for i in axes])


def summit(height, at: matrix) -> matrix:
    for _ in range(200):
        slopes, bends = derivatives(height, at)
        units = diag([1 / sqrt(abs(bends[i, i])) for i in range(len(at))])
        values, vectors = eigsy(units * bends * units)
        # With each bend taken as positive, the step goes uphill.
        step = vectors * diag([1 / abs(value) for value in values]) * vectors.T * units * slopes
        if norm(step) < 1e-22 and min(values) > 0:
            return at
        # A longer step than one standard error could pass a local maximum.
        step /= max(1, sqrt((slopes.T * units * step)[0]))
        while not height(at) <= height(at + units * step) < inf:
            step /= 2
        at = at + units * step
    raise ArithmeticError(f"no maximum near {at}")


def fitted(name: str, data: list[float], start: tuple) -> list[float]:
    # Beta's second shape may be 1e200, whose gamma function takes that many more digits.
    mp.dps = 400 if name == "beta" else 150

    def height(params):
        total = sum(FAMILIES[name].logdensity(mpf(x), *params) for x in data)
        return total if isinstance(total, mpf) and not isnan(total) else -inf

    return [float(value) for value in summit(height, matrix(start))]


for name, (draw, parameter_sets) in SOURCES.items():
    for params in parameter_sets:
        data = [draw(*params) for _ in range(SIZE)]
        print(
            json.dumps([name, data, fitted(name, data, params)], separators=(",", ":")), flush=True
        )
