"""The noncentral, skew-normal and beta-binomial laws, by plain sums and integrals."""

from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate, count

from mpmath import atan, erf, erfc, exp, log, log1p, loggamma, mpf, nint, pi, quad, sqrt, workdps
from tails import Tails, beta_tails, betaln, gamma_tails

Values = tuple[mpf, mpf, mpf]  # density, cdf, sf
HALF = mpf(0.5)
MAX_COUNTS = 30_000

# The generator asks for each point's density and tails several times.
remembered = lru_cache(maxsize=16)


def poisson_mixture(mean, a, x, push, log_density, tails, upper, first=0) -> tuple[mpf, mpf]:
    """The Poisson means of the density of the logarithm or log-odds, and of one tail, at shapes a + j.

    It adds every term within 14 deviations of the greatest. `x` is the beta variable's value, or 0
    for a gamma variable, and `push` is x b, or the gamma variable's value.
    """
    half = (a - mean * x) / 2
    summit = sqrt(half**2 + mean * (push + x * a)) - half
    reach = int(14 * sqrt(summit)) + 40
    counts = [first + mpf(j) for j in range(max(int(summit) - reach, 0), int(summit) + reach)]
    low = counts[0]
    weights = [exp(low * log(mean) - mean - loggamma(low + 1))]
    steps = [exp(log_density(a + low)) / (a + low)]
    for j in counts[:-1]:
        weights.append(weights[-1] * mean / (j + 1))
        steps.append(steps[-1] * (push + x * (a + j)) / (a + j + 1))
    if upper:
        sides = accumulate(steps[:-1], initial=tails(a + low)[1])
    else:
        sides = reversed(list(accumulate(steps[-2::-1], initial=tails(a + counts[-1])[0])))
    density = sum(w * step * (a + j) for w, step, j in zip(weights, steps, counts))
    return density, sum(w * side for w, side in zip(weights, sides))


def both(density: mpf, side: mpf, upper: bool) -> Values:
    return (density, 1 - side, side) if upper else (density, side, 1 - side)


@remembered
def noncentral_chisquare(x, k, lam) -> Values:
    z, upper = x / 2, x > k + lam
    laws = (lambda a: a * log(z) - z - loggamma(a), lambda a: gamma_tails(a, z))
    density, side = poisson_mixture(lam / 2, k / 2, 0, z, *laws, upper)
    return both(density / x, side, upper)


def beta_mixture(odds, a, b, mean, first=0) -> tuple[mpf, mpf, bool]:
    x, y, upper = odds / (1 + odds), 1 / (1 + odds), odds * b > a + mean

    def log_density(shape):
        return -shape * log1p(1 / odds) - b * log1p(odds) - betaln(shape, b)

    laws = (log_density, lambda shape: beta_tails(shape, b, x, y))
    return *poisson_mixture(mean, a, x, x * b, *laws, upper, first), upper


@remembered
def noncentral_beta(x, a, b, lam) -> Values:
    density, side, upper = beta_mixture(x / (1 - x), a, b, lam / 2)
    return both(density / x / (1 - x), side, upper)


@remembered
def noncentral_f(x, m, n, lam) -> Values:
    density, side, upper = beta_mixture(m * x / n, m / 2, n / 2, lam / 2)
    return both(density / x, side, upper)


def around_peak(f: Callable[[mpf], mpf], centre: mpf, width: mpf) -> mpf:
    """The integral over the line, on panels that grow until `f` is negligible."""
    top, cuts = f(centre), [centre]
    for side in (-1, 1):
        for doublings in count():
            cuts.append(centre + side * width * 2**doublings)
            if f(cuts[-1]) < top * 1e-36:
                break
    with workdps(36):
        return top * quad(lambda u: f(u) / top, sorted(cuts), method="gauss-legendre")


@remembered
def noncentral_t(x, v, delta) -> Values:
    """(Z + delta) / S: a mixture on the side of delta, and an integral over ln S on the other."""
    if delta < 0:
        density, below, above = noncentral_t(-x, v, -delta)
        return density, above, below
    if x > 0:
        sums = [beta_mixture(x * x / v, HALF, v / 2, delta**2 / 2, first) for first in (0, HALF)]
        (whole, one, upper), (half, other, _) = sums
        side = (one + other + (0 if upper else erfc(delta / sqrt(2)))) / 2
        return both((whole + half) / x, side, upper)

    height = log(2) + v / 2 * log(v / 2) - loggamma(v / 2)

    def mean_of(g, power) -> mpf:
        def f(u):
            s = exp(u)
            return exp(height + (v + power) * u - v * s * s / 2) * g(delta - x * s)

        root = sqrt((delta * x) ** 2 + 4 * (v + x * x) * (v + power))
        return around_peak(f, log(2 * (v + power) / (root - delta * x)), 1 / sqrt(v + 1))

    density = mean_of(lambda z: exp(-z * z / 2) / sqrt(2 * pi), 1)
    return both(density, mean_of(lambda z: erfc(z / sqrt(2)) / 2, 0), False)


@remembered
def skew_normal_tails(z, alpha) -> Tails:
    """The light tail is an integral over the angle of a wedge (Owen 1956)."""
    if alpha < 0:
        return skew_normal_tails(-z, -alpha)[::-1]
    if z == 0:
        return HALF - atan(alpha) / pi, HALF + atan(alpha) / pi

    def f(u):
        t = alpha + exp(u)
        return exp(u - z * z * (1 + t * t) / 2) / (1 + t * t) / pi

    scale = min(1 + alpha, 1 / (abs(z) + alpha * z * z))
    light = around_peak(f, log(scale), 1)
    if z < 0:
        return light, 1 - light
    return erf(z / sqrt(2)) + light, erfc(z / sqrt(2)) - light


def beta_binomial_log(k, n, a, b) -> mpf:
    return betaln(k + a, n - k + b) - betaln(a, b) - betaln(k + 1, n - k + 1) - log(n + 1)


@remembered
def beta_binomial_masses(n, a, b) -> list[mpf]:
    masses = [exp(beta_binomial_log(0, n, a, b))]
    for k in range(int(n)):
        masses.append(masses[-1] * (n - k) * (k + a) / ((k + 1) * (n - k - 1 + b)))
    return masses


@remembered
def _running_sums(n, a, b) -> tuple[list[mpf], list[mpf]]:
    masses = beta_binomial_masses(n, a, b)
    return list(accumulate(masses)), list(accumulate(masses[:0:-1], initial=mpf(0)))[::-1]


def beta_binomial_tails(k, n, a, b) -> Tails:
    """Past MAX_COUNTS the shapes must be whole: the chance is then the a-th of a + b - 1 uniforms."""
    if n > MAX_COUNTS:
        return beta_binomial_tails(nint(a) - 1, nint(a + b) - 1, k + 1, n - k)[::-1]
    below, above = _running_sums(n, a, b)
    return below[int(k)], above[int(k)]
