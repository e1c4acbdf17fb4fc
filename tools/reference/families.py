"""The mathematical definition of each family, in the library's parameter order."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from random import Random

from mpmath import (
    acot,
    asin,
    besseli,
    cospi,
    erf,
    erfc,
    exp,
    expm1,
    gamma,
    hyp1f1,
    inf,
    log,
    log1p,
    loggamma,
    mpf,
    pi,
    sin,
    sinh,
    sqrt,
    workdps,
)
from tails import Tails, beta_tails, betaln, gamma_tails


@dataclass(frozen=True)
class Family:
    draw: Callable[["Draw"], tuple]  # random valid parameters
    support: Callable[..., tuple]
    logdensity: Callable[..., mpf]
    tails: Callable[..., Tails]  # (cdf, sf)
    mgf: Callable[..., mpf | None] | None = None  # None where it diverges
    discrete: bool = False
    integers: tuple[int, ...] = ()  # positions of the integer parameters


class Draw:
    """Parameters as people type them. `wide` reaches the sizes of large data sets."""

    def __init__(self, rng: Random, wide: bool) -> None:
        self.rng, self.wide = rng, wide

    def _decades(self, usual: tuple[float, float], wide: tuple[float, float]) -> float:
        return float(f"{10 ** self.rng.uniform(*(wide if self.wide else usual)):.3g}")

    def scale(self) -> float:
        return self._decades((-1, 1.5), (-8, 8))

    def shape(self) -> float:
        return self._decades((-0.4, 1.7), (-2.5, 6))

    def power(self) -> float:
        return self._decades((-0.4, 1), (-1.2, 2.5))

    def count(self, top: float = 7) -> int:
        return int(self._decades((0.3, 2), (2, top)))

    def location(self) -> float:
        return self.rng.choice([0, round(self.rng.uniform(-10, 10), 2)])

    def chance(self) -> float:
        small = self._decades((-1.3, -0.3), (-8, -0.3))
        return self.rng.choice([small, small, 1 - small])

    def interval(self) -> tuple[float, float]:
        a = self.location()
        return a, a + self.scale()

    def triangle(self) -> tuple[float, float, float]:
        a, b = self.interval()
        return a, b, self.rng.choice([a, b] + 3 * [a + (b - a) * self.rng.random()])

    def window(self) -> tuple[float, float, float, float]:
        a = round(self.rng.uniform(-60, 60) if self.wide else self.rng.uniform(-3, 2), 2)
        return a, a + self.power(), self.location(), self.rng.choice([1, self.power()])

    def urn(self) -> tuple[int, int, int]:
        total = self.count(6) + 4
        return total, self.rng.randint(1, total - 1), self.rng.randint(1, total - 1)


def ncdf(z):
    if abs(z) > 1e9:  # past mpmath's range, where the asymptotic series has 70 digits
        tail = exp(normal_log(z)) / abs(z) * (1 - z**-2 + 3 * z**-4 - 15 * z**-6)
        return 1 - tail if z > 0 else tail
    return erfc(-z / sqrt(2)) / 2


def normal_tails(z):
    return ncdf(z), ncdf(-z)


def normal_log(z):
    return -z * z / 2 - log(2 * pi) / 2


def from_hazard(h):
    """Tails of a variable whose sf is exp(-h)."""
    h = min(h, mpf(10) ** 400)
    return -expm1(-h), exp(-h)


def swapped(tails):
    return tails[1], tails[0]


def mirrored(lower, z):
    return lower(z), lower(-z)


def gamma_log(x, a, rate):
    return a * log(rate) + (a - 1) * log(x) - rate * x - loggamma(a)


def gamma_mgf(t, a, rate):
    return (1 - t / rate) ** -a if t < rate else None


def logchoose(n, k):
    return loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1)


def precise(f):
    """For formulas that cancel: pay with digits instead of rearranging them."""

    def with_more_digits(*args):
        with workdps(1200):
            return f(*args)

    return with_more_digits


def t_tails(x, v):
    tail = (
        beta_tails(v / 2, mpf(0.5), v / (v + x * x), x * x / (v + x * x))[0] / 2 if x else mpf(0.5)
    )
    return (tail, 1 - tail) if x < 0 else (1 - tail, tail)


@precise
def triangular_tails(x, a, b, c):
    lower = (x - a) ** 2 / ((b - a) * (c - a)) if x < c else 1 - (b - x) ** 2 / ((b - a) * (b - c))
    return lower, 1 - lower


@precise
def triangular_mgf(t, a, b, c):
    def slope(u, v):
        return t * exp(u * t) if u == v else (exp(v * t) - exp(u * t)) / (v - u)

    return 2 * (slope(c, b) - slope(a, c)) / ((b - a) * t * t)


def normal_mass(lo, hi):
    with workdps(400 if hi - lo < 1e-10 else 80):
        return ncdf(-lo) - ncdf(-hi) if lo > 0 else ncdf(hi) - ncdf(lo)


def truncated_tails(x, a, b, mu, s):
    with workdps(400):
        lo, z, hi = ((v - mu) / s for v in (a, x, b))
    return normal_mass(lo, z) / normal_mass(lo, hi), normal_mass(z, hi) / normal_mass(lo, hi)


def wald_tails(x, mu, lam):
    with workdps(150):
        root = sqrt(lam / x)
        extra = exp(2 * lam / mu) * ncdf(-root * (x / mu + 1))
        lower, upper = normal_tails(root * (x / mu - 1))
        return lower + extra, max(upper - extra, mpf(0))


def hypergeometric_log(k, total, marked, n):
    return logchoose(marked, k) + logchoose(total - marked, n - k) - logchoose(total, n)


def hypergeometric_tails(k, total, marked, n):
    if k > n * marked / total:  # count the unmarked instead
        return swapped(_hypergeometric_lower(n - k - 1, total, total - marked, n))
    return _hypergeometric_lower(k, total, marked, n)


def _hypergeometric_lower(k, total, marked, n):
    term = lower = exp(hypergeometric_log(k, total, marked, n))
    while term > lower * 1e-45:
        term *= k * (total - marked - n + k) / ((marked - k + 1) * (n - k + 1))
        lower, k = lower + term, k - 1
    return lower, 1 - lower


@cache
def rank_sums(n):
    ways = [1] + [0] * (n * (n + 1) // 2)
    for rank in range(1, n + 1):
        ways = ways[:rank] + [u + v for u, v in zip(ways[rank:], ways)]
    return ways


def signrank_tails(k, n):
    ways, cut = rank_sums(int(n)), int(k) + 1
    return sum(ways[:cut]) / 2**n, sum(ways[cut:]) / 2**n


def line(*_):
    return -inf, inf


def positive(*_):
    return 0, inf


def unit(*_):
    return 0, 1


def between(a, b, *_):
    return a, b


def location_scale(d):
    return d.location(), d.scale()


def two_shapes(d):
    return d.shape(), d.shape()


FAMILIES = {
    "arcsine": Family(
        lambda d: d.interval(),
        between,
        lambda x, a, b: -log(pi * sqrt((x - a) * (b - x))),
        lambda x, a, b: tuple(2 / pi * asin(sqrt(u / (b - a))) for u in (x - a, b - x)),
        lambda t, a, b: exp(t * (a + b) / 2) * besseli(0, abs(t) * (b - a) / 2),
    ),
    "beta": Family(
        two_shapes,
        unit,
        lambda x, a, b: (a - 1) * log(x) + (b - 1) * log1p(-x) - betaln(a, b),
        lambda x, a, b: beta_tails(a, b, x, 1 - x),
        lambda t, a, b: hyp1f1(a, a + b, t) if abs(t) < 500 else None,
    ),
    "betaprime": Family(
        two_shapes,
        positive,
        lambda x, a, b: (a - 1) * log(x) - (a + b) * log1p(x) - betaln(a, b),
        lambda x, a, b: beta_tails(a, b, x / (1 + x), 1 / (1 + x)),
    ),
    "bradford": Family(
        lambda d: (d.scale(),),
        unit,
        lambda x, c: log(c / ((1 + c * x) * log1p(c))),
        lambda x, c: (log1p(c * x) / log1p(c), log1p(c * (1 - x) / (1 + c * x)) / log1p(c)),
    ),
    "cauchy": Family(
        location_scale,
        line,
        lambda x, m, s: -log(pi * s * (1 + ((x - m) / s) ** 2)),
        lambda x, m, s: mirrored(
            lambda z: acot(-z) / pi if z <= 0 else 1 - acot(z) / pi, (x - m) / s
        ),
    ),
    "chi": Family(
        lambda d: (d.shape(),),
        positive,
        lambda x, k: gamma_log(x * x, k / 2, mpf(0.5)) + log(2 * x),
        lambda x, k: gamma_tails(k / 2, x * x / 2),
    ),
    "chisquare": Family(
        lambda d: (d.shape(),),
        positive,
        lambda x, k: gamma_log(x, k / 2, mpf(0.5)),
        lambda x, k: gamma_tails(k / 2, x / 2),
        lambda t, k: gamma_mgf(t, k / 2, mpf(0.5)),
    ),
    "cosine": Family(
        location_scale,
        lambda m, s: (m - s, m + s),
        lambda x, m, s: log(cospi((x - m) / s / 2) ** 2 / s),
        precise(lambda x, m, s: mirrored(lambda z: (1 + z + sin(pi * z) / pi) / 2, (x - m) / s)),
        lambda t, m, s: pi**2 * sinh(s * t) / (s * t * (pi**2 + (s * t) ** 2)) * exp(m * t),
    ),
    "erlang": Family(
        lambda d: (d.count(5), d.scale()),
        positive,
        gamma_log,
        lambda x, k, r: gamma_tails(k, r * x),
        gamma_mgf,
        integers=(0,),
    ),
    "exponential": Family(
        lambda d: (d.scale(),),
        positive,
        lambda x, r: log(r) - r * x,
        lambda x, r: from_hazard(r * x),
        lambda t, r: gamma_mgf(t, 1, r),
    ),
    "f": Family(
        two_shapes,
        positive,
        lambda x, m, n: (
            m / 2 * log(m * x / n) - (m + n) / 2 * log1p(m * x / n) - log(x) - betaln(m / 2, n / 2)
        ),
        lambda x, m, n: beta_tails(m / 2, n / 2, m * x / (m * x + n), n / (m * x + n)),
    ),
    "frechet": Family(
        lambda d: (d.power(), d.scale(), d.location()),
        lambda a, s, m: (m, inf),
        lambda x, a, s, m: log(a / s) - (1 + a) * log((x - m) / s) - ((x - m) / s) ** -a,
        lambda x, a, s, m: swapped(from_hazard(((x - m) / s) ** -a)),
    ),
    "gamma": Family(
        lambda d: (d.shape(), d.scale()),
        positive,
        gamma_log,
        lambda x, a, r: gamma_tails(a, r * x),
        gamma_mgf,
    ),
    "gumbel": Family(
        location_scale,
        line,
        lambda x, m, s: -log(s) - (x - m) / s - exp(-(x - m) / s),
        lambda x, m, s: swapped(from_hazard(exp(-(x - m) / s))),
        lambda t, m, s: gamma(1 - s * t) * exp(m * t) if s * t < 1 else None,
    ),
    "halfnormal": Family(
        lambda d: (d.scale(),),
        positive,
        lambda x, s: normal_log(x / s) + log(2 / s),
        lambda x, s: (erf(min(x / s, 99) / sqrt(2)), 2 * ncdf(-x / s)),
        lambda t, s: 2 * exp((s * t) ** 2 / 2) * ncdf(s * t),
    ),
    "invgamma": Family(
        lambda d: (d.shape(), d.scale()),
        positive,
        lambda x, a, s: gamma_log(1 / x, a, s) - 2 * log(x),
        lambda x, a, s: swapped(gamma_tails(a, s / x)),
    ),
    "kumaraswamy": Family(
        lambda d: (d.power(), d.shape()),
        unit,
        lambda x, a, b: log(a * b) + (a - 1) * log(x) + (b - 1) * log1p(-(x**a)),
        lambda x, a, b: from_hazard(-b * log1p(-(x**a))),
    ),
    "laplace": Family(
        location_scale,
        line,
        lambda x, m, s: -log(2 * s) - abs(x - m) / s,
        lambda x, m, s: mirrored(lambda z: exp(z) / 2 if z < 0 else 1 - exp(-z) / 2, (x - m) / s),
        lambda t, m, s: exp(m * t) / (1 - (s * t) ** 2) if abs(s * t) < 1 else None,
    ),
    "levy": Family(
        location_scale,
        lambda m, c: (m, inf),
        lambda x, m, c: log(c / (2 * pi)) / 2 - c / (2 * (x - m)) - 1.5 * log(x - m),
        lambda x, m, c: (2 * ncdf(-sqrt(c / (x - m))), erf(min(sqrt(c / (2 * (x - m))), 99))),
    ),
    "logistic": Family(
        location_scale,
        line,
        lambda x, m, s: -abs(x - m) / s - 2 * log1p(exp(-abs(x - m) / s)) - log(s),
        lambda x, m, s: mirrored(lambda z: 1 / (1 + exp(-z)), (x - m) / s),
        lambda t, m, s: exp(m * t) * pi * s * t / sin(pi * s * t) if abs(s * t) < 1 else None,
    ),
    "lognormal": Family(
        lambda d: (d.location(), d.power()),
        positive,
        lambda x, m, s: normal_log((log(x) - m) / s) - log(s * x),
        lambda x, m, s: normal_tails((log(x) - m) / s),
    ),
    "normal": Family(
        location_scale,
        line,
        lambda x, m, s: normal_log((x - m) / s) - log(s),
        lambda x, m, s: normal_tails((x - m) / s),
        lambda t, m, s: exp(m * t + (s * t) ** 2 / 2),
    ),
    "pareto-type1": Family(
        lambda d: (d.power(), d.scale()),
        lambda a, s: (s, inf),
        lambda x, a, s: log(a / x) - a * log(x / s),
        lambda x, a, s: from_hazard(a * log(x / s)),
    ),
    "rayleigh": Family(
        lambda d: (d.scale(),),
        positive,
        lambda x, s: log(x / s**2) - (x / s) ** 2 / 2,
        lambda x, s: from_hazard((x / s) ** 2 / 2),
        precise(lambda t, s: 1 + s * t * exp((s * t) ** 2 / 2) * sqrt(2 * pi) * ncdf(s * t)),
    ),
    "t": Family(
        lambda d: (d.shape(),),
        line,
        lambda x, v: -(v + 1) / 2 * log1p(x * x / v) - log(v) / 2 - betaln(v / 2, mpf(0.5)),
        t_tails,
    ),
    "triangular": Family(
        lambda d: d.triangle(),
        between,
        lambda x, a, b, c: log(2 / (b - a) * ((x - a) / (c - a) if x < c else (b - x) / (b - c))),
        triangular_tails,
        triangular_mgf,
    ),
    "truncated-normal": Family(
        lambda d: d.window(),
        between,
        lambda x, a, b, m, s: (
            normal_log((x - m) / s) - log(s * normal_mass((a - m) / s, (b - m) / s))
        ),
        truncated_tails,
    ),
    "uniform": Family(
        lambda d: d.interval(),
        between,
        lambda x, a, b: -log(b - a),
        lambda x, a, b: ((x - a) / (b - a), (b - x) / (b - a)),
        lambda t, a, b: exp(t * a) * expm1(t * (b - a)) / (t * (b - a)),
    ),
    "wald": Family(
        lambda d: (d.power(), d.shape()),
        positive,
        lambda x, m, lam: log(lam / (2 * pi * x**3)) / 2 - lam * (x - m) ** 2 / (2 * m * m * x),
        wald_tails,
        lambda t, m, lam: (
            exp(lam / m * (1 - sqrt(1 - 2 * m * m * t / lam))) if 2 * m * m * t < lam else None
        ),
    ),
    "weibull": Family(
        lambda d: (d.power(), d.scale()),
        positive,
        lambda x, k, s: log(k / s) + (k - 1) * log(x / s) - (x / s) ** k,
        lambda x, k, s: from_hazard((x / s) ** k),
    ),
    "bernoulli": Family(
        lambda d: (d.chance(),),
        unit,
        lambda k, p: log(p if k else 1 - p),
        lambda k, p: (1 - p, p),
        lambda t, p: 1 + p * expm1(t),
        discrete=True,
    ),
    "binomial": Family(
        lambda d: (d.count(), d.chance()),
        lambda n, p: (0, n),
        lambda k, n, p: logchoose(n, k) + k * log(p) + (n - k) * log1p(-p),
        lambda k, n, p: beta_tails(n - k, k + 1, 1 - p, p),
        lambda t, n, p: (1 + p * expm1(t)) ** n,
        discrete=True,
        integers=(0,),
    ),
    "discrete-uniform": Family(
        lambda d: (-d.rng.randint(0, 9), d.count()),
        between,
        lambda k, a, b: -log(b - a + 1),
        lambda k, a, b: ((k - a + 1) / (b - a + 1), (b - k) / (b - a + 1)),
        lambda t, a, b: exp(a * t) * expm1((b - a + 1) * t) / ((b - a + 1) * expm1(t)),
        discrete=True,
        integers=(0, 1),
    ),
    "geometric": Family(  # failures before the first success
        lambda d: (d.chance(),),
        positive,
        lambda k, p: log(p) + k * log1p(-p),
        lambda k, p: from_hazard(-(k + 1) * log1p(-p)),
        lambda t, p: p / (1 - (1 - p) * exp(t)) if t < -log1p(-p) else None,
        discrete=True,
    ),
    "hypergeometric": Family(
        lambda d: d.urn(),
        lambda total, marked, n: (max(0, n + marked - total), min(n, marked)),
        hypergeometric_log,
        hypergeometric_tails,
        discrete=True,
        integers=(0, 1, 2),
    ),
    "negative-binomial": Family(  # failures before the r-th success
        lambda d: (d.power(), d.chance()),
        positive,
        lambda k, r, p: logchoose(k + r - 1, k) + r * log(p) + k * log1p(-p),
        lambda k, r, p: beta_tails(r, k + 1, p, 1 - p),
        discrete=True,
    ),
    "planck": Family(
        lambda d: (d.power(),),
        positive,
        lambda k, r: log1p(-exp(-r)) - r * k,
        lambda k, r: from_hazard(r * (k + 1)),
        lambda t, r: expm1(-r) / expm1(t - r) if t < r else None,
        discrete=True,
    ),
    "poisson": Family(
        lambda d: (d.shape(),),
        positive,
        lambda k, r: k * log(r) - r - loggamma(k + 1),
        lambda k, r: swapped(gamma_tails(k + 1, r)),
        lambda t, r: exp(r * expm1(t)) if t < 50 else None,
        discrete=True,
    ),
    "signrank": Family(
        lambda d: (d.count(2.4),),
        lambda n: (0, n * (n + 1) / 2),
        lambda k, n: log(rank_sums(int(n))[int(k)] / 2**n),
        signrank_tails,
        discrete=True,
        integers=(0,),
    ),
}
