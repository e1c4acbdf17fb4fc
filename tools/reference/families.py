"""The mathematical definition of each family, in the library's parameter order."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from random import Random

import mixtures
from mpmath import (
    acot,
    asin,
    besseli,
    cospi,
    ei,
    erf,
    erfc,
    exp,
    expm1,
    gamma,
    gammainc,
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
    rough: Callable[..., Tails] | None = None  # places the points, where `tails` is too slow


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

    def either_sign(self, size: float) -> float:
        return self.rng.choice([-1, 1]) * size

    def bend(self) -> float:
        """The shape of an extreme value, which may be very near 0."""
        return self.either_sign(self._decades((-1.5, 0), self.rng.choice([(-18, -2), (0, 1.5)])))

    def noncentrality(self) -> float:
        return self._decades((-1, 2), self.rng.choice([(-8, 2), (2, 4.3), (4.3, 6)]))

    def span(self) -> tuple[float, float]:
        a = self.scale()
        return a, a + a * self.scale()

    def trials(self) -> tuple[int, float, float]:
        """More trials than the reference can count need whole shapes."""
        if self.wide and self.rng.random() < 0.5:
            return self.count(14) + mixtures.MAX_COUNTS, self.count(2.5), self.rng.randint(1, 9)
        return self.count(4.2), self.shape(), self.shape()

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


def unbend(x, mu, s, xi):
    """The exponential or Gumbel variable behind an extreme value. It is infinite past the end."""
    growth = xi * (x - mu) / s
    return log1p(growth) / xi if growth > -1 else -xi * inf


def gev_log(x, mu, s, xi):
    y = unbend(x, mu, s, xi)
    return -(1 + xi) * y - exp(min(-y, 1000)) - log(s)


def gompertz_hazard(x, shape, rate):
    return shape * expm1(min(rate * x, 10_000))


def pert_shapes(a, b, mode):
    return 1 + 4 * (mode - a) / (b - a), 1 + 4 * (b - mode) / (b - a)


def pert_log(x, a, b, mode):
    p, q = pert_shapes(a, b, mode)
    return (p - 1) * log(x - a) + (q - 1) * log(b - x) - 5 * log(b - a) - betaln(p, q)


def pert_mgf(t, a, b, mode):
    return exp(t * a) * hyp1f1(pert_shapes(a, b, mode)[0], 6, t * (b - a))


def skew_normal_rough(x, m, s, alpha):
    z = (x - m) / s
    return normal_tails(z * sqrt(1 + alpha**2) if z * alpha < 0 else z)


def beta_binomial_mgf(t, n, a, b):
    if n > mixtures.MAX_COUNTS:
        return None
    return sum(p * exp(t * k) for k, p in enumerate(mixtures.beta_binomial_masses(n, a, b)))


def matched(a, lam):
    """The shape and scale of the gamma law with a noncentral one's mean and variance."""
    scale = (a + lam) / (a + lam / 2)
    return (a + lam / 2) / scale, scale


def rough_gamma(x, a, lam):
    shape, scale = matched(a, lam)
    return gamma_tails(shape, x / scale)


def rough_odds(odds, a, b, lam):
    shape, scale = matched(a, lam)
    return beta_tails(shape, b, odds / (odds + scale), scale / (odds + scale))


def noncentral(draw, support, values, rough, mgf=None):
    """A family whose density and tails come from one sum."""
    return Family(
        draw, support, lambda *a: log(values(*a)[0]), lambda *a: values(*a)[1:], mgf, rough=rough
    )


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
    "generalized-pareto": Family(
        lambda d: (*location_scale(d), d.bend()),
        lambda m, s, xi: (m, m - s / xi if xi < 0 else inf),
        lambda x, m, s, xi: -(1 + xi) * unbend(x, m, s, xi) - log(s),
        lambda *args: from_hazard(unbend(*args)),
    ),
    "gev": Family(
        lambda d: (*location_scale(d), d.bend()),
        lambda m, s, xi: (-inf, m - s / xi) if xi < 0 else (m - s / xi, inf),
        gev_log,
        lambda *args: swapped(from_hazard(exp(min(-unbend(*args), 1000)))),
    ),
    "gompertz": Family(
        lambda d: (d.scale(), d.scale()),
        positive,
        lambda x, c, r: log(c * r) + r * x - gompertz_hazard(x, c, r),
        lambda *args: from_hazard(gompertz_hazard(*args)),
        lambda t, c, r: (
            exp(c) * c ** (-t / r) * gammainc(1 + t / r, c) if abs(t) < 300 * r else None
        ),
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
    "log-logistic": Family(
        lambda d: (d.power(), d.scale()),
        positive,
        lambda x, k, s: log(k / x) + k * log(x / s) - 2 * log1p((x / s) ** k),
        lambda x, k, s: (1 / (1 + (s / x) ** k), 1 / (1 + (x / s) ** k)),
    ),
    "log-uniform": Family(
        lambda d: d.span(),
        between,
        lambda x, a, b: -log(x * log(b / a)),
        lambda x, a, b: (log(x / a) / log(b / a), log(b / x) / log(b / a)),
        lambda t, a, b: (ei(t * b) - ei(t * a)) / log(b / a),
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
    "noncentral-beta": noncentral(
        lambda d: (*two_shapes(d), d.noncentrality()),
        unit,
        mixtures.noncentral_beta,
        lambda x, a, b, lam: rough_odds(x / (1 - x), a, b, lam),
    ),
    "noncentral-chisquare": noncentral(
        lambda d: (d.shape(), d.noncentrality()),
        positive,
        mixtures.noncentral_chisquare,
        lambda x, k, lam: rough_gamma(x / 2, k / 2, lam),
        lambda t, k, lam: exp(lam * t / (1 - 2 * t) - k / 2 * log1p(-2 * t)) if t < 0.5 else None,
    ),
    "noncentral-f": noncentral(
        lambda d: (*two_shapes(d), d.noncentrality()),
        positive,
        mixtures.noncentral_f,
        lambda x, m, n, lam: rough_odds(m * x / n, m / 2, n / 2, lam),
    ),
    "noncentral-t": noncentral(
        lambda d: (d.shape(), d.either_sign(float(f"{d.noncentrality() ** 0.5:.3g}"))),
        line,
        mixtures.noncentral_t,
        lambda x, v, delta: t_tails((x - delta) / sqrt(1 + delta**2 / (2 * v + 2)), v),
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
    "pert": Family(
        lambda d: d.triangle(),
        between,
        pert_log,
        lambda x, a, b, c: beta_tails(*pert_shapes(a, b, c), (x - a) / (b - a), (b - x) / (b - a)),
        pert_mgf,
    ),
    "rayleigh": Family(
        lambda d: (d.scale(),),
        positive,
        lambda x, s: log(x / s**2) - (x / s) ** 2 / 2,
        lambda x, s: from_hazard((x / s) ** 2 / 2),
        precise(lambda t, s: 1 + s * t * exp((s * t) ** 2 / 2) * sqrt(2 * pi) * ncdf(s * t)),
    ),
    "skew-normal": Family(
        lambda d: (*location_scale(d), d.either_sign(d.scale())),
        line,
        lambda x, m, s, a: normal_log((x - m) / s) + log(2 * ncdf(a * (x - m) / s) / s),
        lambda x, m, s, a: mixtures.skew_normal_tails((x - m) / s, a),
        lambda t, m, s, a: 2 * exp(m * t + (s * t) ** 2 / 2) * ncdf(a / sqrt(1 + a * a) * s * t),
        rough=skew_normal_rough,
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
    "beta-binomial": Family(
        lambda d: d.trials(),
        lambda n, a, b: (0, n),
        mixtures.beta_binomial_log,
        mixtures.beta_binomial_tails,
        beta_binomial_mgf,
        discrete=True,
        integers=(0,),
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
