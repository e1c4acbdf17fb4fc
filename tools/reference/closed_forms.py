"""Each family's moments by the handbook's formulas. The caller pays for cancelling with digits."""

from collections.abc import Callable
from math import comb

from families import ncdf, normal_log, pert_shapes
from mpmath import (
    apery,
    cosh,
    e,
    e1,
    erfinv,
    euler,
    exp,
    extradps,
    floor,
    gamma,
    inf,
    log,
    log1p,
    loggamma,
    mp,
    mpf,
    pi,
    psi,
    sinpi,
    sqrt,
    workdps,
)
from tails import betaln

Moments = dict[str, mpf]


def digamma(x: mpf) -> mpf:
    """It is slow, and needs only the digits that an entropy may cancel."""
    with workdps(min(mp.dps, 700)):
        return psi(0, x)


def named(mean, variance, skewness, kurtosis, **others) -> Moments:
    """Leaves out whatever is None."""
    stdev = None if variance is None else sqrt(variance)
    shape = dict(mean=mean, variance=variance, stdev=stdev, skewness=skewness, kurtosis=kurtosis)
    return {name: mpf(v) for name, v in (shape | others).items() if v is not None}


def from_raw(raw: Callable[[int], mpf], index=inf, shift=0, **others) -> Moments:
    """For shift + X, given the raw moments of X, which are finite below the order `index`."""
    m = [1] + [raw(k) for k in range(1, 5) if k < index]

    def central(k: int) -> mpf:
        return sum(comb(k, j) * m[j] * (-m[1]) ** (k - j) for j in range(k + 1))

    return named(
        shift + m[1] if index > 1 else None,
        central(2) if index > 2 else None,
        central(3) / central(2) ** 1.5 if index > 3 else None,
        central(4) / central(2) ** 2 - 3 if index > 4 else None,
        **others,
    )


def symmetric(centre, variance, kurtosis, entropy) -> Moments:
    return named(centre, variance, 0, kurtosis, entropy=entropy, median=centre)


def rising(a, k: int) -> mpf:
    return rising(a, k - 1) * (a + k - 1) if k else 1


def beta(a, b):
    entropy = (
        betaln(a, b) - (a - 1) * digamma(a) - (b - 1) * digamma(b) + (a + b - 2) * digamma(a + b)
    )
    mode = (a - 1) / (a + b - 2) if min(a, b) > 1 else None
    return from_raw(lambda k: rising(a, k) / rising(a + b, k), entropy=entropy, mode=mode)


def betaprime(a, b, s=1):
    entropy = betaln(a, b) - (a - 1) * digamma(a) - (b + 1) * digamma(b) + (a + b) * digamma(a + b)
    others = dict(entropy=entropy + log(s), mode=s * max(a - 1, 0) / (b + 1))
    return from_raw(lambda k: s**k * rising(a, k) / rising(b - k, k), b, **others)


def bradford(c):
    total = log1p(c)

    def raw(k):
        return (sum((-c) ** j / j for j in range(1, k + 1)) + total) / (-c) ** k / total

    return from_raw(raw, entropy=total / 2 - log(c / total), median=(sqrt(1 + c) - 1) / c)


def chi(k, s=1):
    entropy = loggamma(k / 2) + (k - log(2) - (k - 1) * digamma(k / 2)) / 2 + log(s)
    return from_raw(
        lambda j: (s * sqrt(2)) ** j * exp(loggamma((k + j) / 2) - loggamma(k / 2)),
        entropy=entropy,
        mode=s * sqrt(max(k - 1, 0)),
    )


def frechet(a, s, m):
    return from_raw(
        lambda k: s**k * gamma(1 - k / a),
        a,
        m,
        entropy=1 + euler / a + euler + log(s / a),
        median=m + s * log(2) ** (-1 / a),
        mode=m + s * (a / (1 + a)) ** (1 / a),
    )


def gamma_law(a, rate):
    entropy = a - log(rate) + loggamma(a) + (1 - a) * digamma(a)
    return from_raw(lambda k: rising(a, k) / rate**k, entropy=entropy, mode=max(a - 1, 0) / rate)


def gumbel(m, s):
    shape = m + euler * s, (pi * s) ** 2 / 6, 12 * sqrt(6) * apery / pi**3, mpf(12) / 5
    return named(*shape, entropy=log(s) + euler + 1, median=m - s * log(log(2)))


def invgamma(a, s):
    entropy = a + log(s) + loggamma(a) - (1 + a) * digamma(a)
    return from_raw(lambda k: s**k / rising(a - k, k), a, entropy=entropy, mode=s / (a + 1))


def kumaraswamy(a, b):
    return from_raw(
        lambda k: b * exp(betaln(1 + k / a, b)),
        entropy=1 - 1 / b + (1 - 1 / a) * (digamma(1 + b) + euler) - log(a * b),
        median=exp(log1p(-(2 ** (-1 / b))) / a),
        mode=((a - 1) / (a * b - 1)) ** (1 / a) if min(a, b) > 1 else None,
    )


def levy(m, c):
    with workdps(80):
        median = c / (2 * erfinv(0.5) ** 2)
    entropy = (1 + 3 * euler + log(16 * pi * c * c)) / 2
    return dict(entropy=entropy, median=m + median, mode=m + c / 3)


def lognormal(m, s):
    others = dict(entropy=m + log(2 * pi * e * s * s) / 2, median=exp(m), mode=exp(m - s * s))
    return from_raw(lambda k: exp(k * m + (k * s) ** 2 / 2), **others)


def pareto(a, s):
    others = dict(entropy=log(s / a) + 1 + 1 / a, median=s * 2 ** (1 / a))
    return from_raw(lambda k: a * s**k / (a - k), a, **others)


def student(v):
    entropy = (v + 1) / 2 * (digamma((v + 1) / 2) - digamma(v / 2)) + log(v) / 2
    entropy += betaln(v / 2, mpf(0.5))

    def raw(k):
        return 0 if k % 2 else v ** (k // 2) * rising(0.5, k // 2) / rising((v - k) / 2, k // 2)

    return from_raw(raw, v, entropy=entropy)


def triangular(a, b, c):
    def raw(k):
        return sum((b - a) ** j * (c - a) ** (k - j) for j in range(k + 1)) / comb(k + 2, 2)

    is_late = 2 * c > a + b
    median = a + sqrt((b - a) * (c - a) / 2) if is_late else b - sqrt((b - a) * (b - c) / 2)
    return from_raw(raw, inf, a, entropy=0.5 + log((b - a) / 2), median=median)


@extradps(300)  # a slight cut leaves a kurtosis as small as 1e-300
def truncated_normal(a, b, m, s):
    low, high = (a - m) / s, (b - m) / s
    mass = ncdf(-low) - ncdf(-high) if low > 0 else ncdf(high) - ncdf(low)

    def standard(k):
        if k < 1:
            return 1
        ends = [z ** (k - 1) * exp(normal_log(z)) if abs(z) < inf else 0 for z in (low, high)]
        return (k - 1) * standard(k - 2) + (ends[0] - ends[1]) / mass

    entropy = log(sqrt(2 * pi) * s * mass) + standard(2) / 2
    return from_raw(lambda k: s**k * standard(k), inf, m, entropy=entropy)


def wald(m, lam):
    r = m / lam
    entropy = (log(2 * pi * e * m * m * r) - 3 * exp(2 / r) * e1(2 / r)) / 2
    mode = m * (sqrt(1 + (1.5 * r) ** 2) - 1.5 * r)
    return named(m, m * m * r, 3 * sqrt(r), 15 * r, entropy=entropy, mode=mode)


def weibull(k, s):
    return from_raw(
        lambda j: s**j * gamma(1 + j / k),
        entropy=euler * (1 - 1 / k) + log(s / k) + 1,
        median=s * log(2) ** (1 / k),
        mode=s * (1 - 1 / k) ** (1 / k) if k > 1 else 0,
    )


def from_factorial(falling: Callable[[int], mpf], **others) -> Moments:
    """Given the means of X (X - 1) ... (X - k + 1), by Stirling's numbers."""
    rows = [[1], [1, 1], [1, 3, 1], [1, 7, 6, 1]]
    return from_raw(lambda k: sum(w * falling(j + 1) for j, w in enumerate(rows[k - 1])), **others)


def binomial(n, p, **others):
    return from_factorial(lambda k: rising(n - k + 1, k) * p**k, **others)


def negative_binomial(r, p, **others):
    return from_factorial(lambda k: rising(r, k) * ((1 - p) / p) ** k, **others)


def hypergeometric(total, marked, n):
    return from_factorial(
        lambda k: rising(marked - k + 1, k) * rising(n - k + 1, k) / rising(total - k + 1, k)
    )


def coin_entropy(p):
    return -p * log(p) - (1 - p) * log1p(-p)


def discrete_uniform(a, b):
    square = (b - a + 1) ** 2
    shape = (a + b) / 2, (square - 1) / 12, 0, -6 * (square + 1) / (5 * (square - 1))
    return named(*shape, entropy=log(b - a + 1), median=floor((a + b) / 2))


def planck(r):
    entropy = r / (exp(r) - 1) - log1p(-exp(-r))
    return named(
        1 / (exp(r) - 1), 1 / (2 * cosh(r) - 2), 2 * cosh(r / 2), 4 + 2 * cosh(r), entropy=entropy
    )


def signrank(n):
    squares = n * (n + 1) * (2 * n + 1) / 6
    fourths = squares * (3 * n * n + 3 * n - 1) / 5
    return named(n * (n + 1) / 4, squares / 4, 0, -2 * fourths / squares**2)


def gev(m, s, xi):
    def raw(k):
        return (s / xi) ** k * gamma(1 - k * xi)

    index = 1 / xi if xi > 0 else inf
    return from_raw(raw, index, m - s / xi, entropy=log(s) + euler * (1 + xi) + 1)


def generalized_pareto(m, s, xi):
    index = 1 / xi if xi > 0 else inf
    return from_raw(
        lambda k: (s / xi) ** k / (1 - k * xi), index, m - s / xi, entropy=log(s) + xi + 1
    )


def log_logistic(c, s):
    return from_raw(lambda k: s**k * pi * k / c / sinpi(k / c), c, entropy=log(s / c) + 2)


def log_uniform(a, b):
    entropy = log(sqrt(a * b) * log(b / a))
    return from_raw(lambda k: (b**k - a**k) / (k * log(b / a)), entropy=entropy, median=sqrt(a * b))


def pert(a, b, mode):
    p, q = pert_shapes(a, b, mode)
    entropy = beta(p, q)["entropy"] + log(b - a)
    return from_raw(lambda k: (b - a) ** k * rising(p, k) / rising(6, k), inf, a, entropy=entropy)


def skew_normal(m, s, alpha):
    delta = alpha / sqrt(1 + alpha**2)
    raw = [1, sqrt(2 / pi) * delta, 1, sqrt(2 / pi) * delta * (3 - delta**2), 3]
    return from_raw(lambda k: s**k * raw[k], inf, m)


def noncentral_gamma_raw(k, a, mean):
    return sum(comb(k, j) * mean**j * rising(a + j, k - j) for j in range(k + 1))


def noncentral_f(m, n, lam):
    return from_raw(
        lambda k: (n / m) ** k * noncentral_gamma_raw(k, m / 2, lam / 2) / rising(n / 2 - k, k),
        n / 2,
    )


def noncentral_t(v, d):
    normal = [1, d, d * d + 1, d**3 + 3 * d, d**4 + 6 * d * d + 3]

    def raw(k):
        return normal[k] * sqrt(v / 2) ** k * exp(loggamma((v - k) / 2) - loggamma(v / 2))

    return from_raw(raw, v)


def beta_binomial(n, a, b):
    return from_factorial(lambda k: rising(n - k + 1, k) * rising(a, k) / rising(a + b, k))


CLOSED_FORMS: dict[str, Callable[..., Moments]] = {
    "arcsine": lambda a, b: symmetric((a + b) / 2, (b - a) ** 2 / 8, -1.5, log(pi * (b - a) / 4)),
    "beta": beta,
    "betaprime": betaprime,
    "bradford": bradford,
    "cauchy": lambda m, s: dict(entropy=log(4 * pi * s), median=m),
    "chi": chi,
    "chisquare": lambda k: gamma_law(k / 2, mpf(0.5)),
    "cosine": lambda m, s: symmetric(
        m, s * s * (1 - 6 / pi**2) / 3, 6 * (90 - pi**4) / (5 * (pi**2 - 6) ** 2), log(4 * s) - 1
    ),
    "erlang": gamma_law,
    "exponential": lambda r: gamma_law(mpf(1), r) | dict(median=log(2) / r),
    "f": lambda m, n: betaprime(m / 2, n / 2, n / m),
    "frechet": frechet,
    "gamma": gamma_law,
    "generalized-pareto": generalized_pareto,
    "gev": gev,
    "gumbel": gumbel,
    "halfnormal": lambda s: chi(mpf(1), s),
    "invgamma": invgamma,
    "kumaraswamy": kumaraswamy,
    "laplace": lambda m, s: symmetric(m, 2 * s * s, 3, log(2 * e * s)),
    "levy": levy,
    "log-logistic": log_logistic,
    "log-uniform": log_uniform,
    "logistic": lambda m, s: symmetric(m, (pi * s) ** 2 / 3, mpf(6) / 5, log(s) + 2),
    "lognormal": lognormal,
    "noncentral-chisquare": lambda n, lam: from_raw(
        lambda k: 2**k * noncentral_gamma_raw(k, n / 2, lam / 2)
    ),
    "noncentral-f": noncentral_f,
    "noncentral-t": noncentral_t,
    "normal": lambda m, s: symmetric(m, s * s, 0, log(2 * pi * e * s * s) / 2),
    "pareto-type1": pareto,
    "pert": pert,
    "rayleigh": lambda s: chi(mpf(2), s) | dict(median=s * sqrt(2 * log(2))),
    "skew-normal": skew_normal,
    "t": student,
    "triangular": triangular,
    "truncated-normal": truncated_normal,
    "uniform": lambda a, b: symmetric((a + b) / 2, (b - a) ** 2 / 12, -mpf(6) / 5, log(b - a)),
    "wald": wald,
    "weibull": weibull,
    "bernoulli": lambda p: binomial(1, p, entropy=coin_entropy(p)),
    "beta-binomial": beta_binomial,
    "binomial": binomial,
    "discrete-uniform": discrete_uniform,
    "geometric": lambda p: negative_binomial(1, p, entropy=coin_entropy(p) / p),
    "hypergeometric": hypergeometric,
    "negative-binomial": negative_binomial,
    "planck": planck,
    "poisson": lambda r: from_factorial(lambda k: r**k, mode=floor(r)),
    "signrank": signrank,
}
