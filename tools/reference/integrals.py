"""The mgfs and entropies that have no closed form, by sums and integrals that suit any size."""

from itertools import count

from closed_forms import Moments, from_raw, student
from families import FAMILIES, ncdf
from mpmath import diff, exp, floor, hyp1f1, log, loggamma, mp, mpf, sqrt, workdps
from mpmath.calculus.quadrature import GaussLegendre
from tukey import normal_range

DIRECT_TERMS = 400
NODES = GaussLegendre(mp).calc_nodes(5, 200)


def count_entropy(title: str, params: list[mpf], moments: Moments) -> mpf:
    family = FAMILIES[title]
    low, high = family.support(*params)

    def term(k):
        logp = family.logdensity(k, *params)
        return -logp * exp(logp)

    if title == "negative-binomial" and params[0] < 100 and params[1] < 0.5:
        # Euler and Maclaurin's formula takes the long tail.
        start, end = mpf(DIRECT_TERMS) - 0.5, 400 / params[1]
        steps = [log(end) - k for k in (*range(8), 10, 15, 25, 50, 100, 200, 400)]
        points = [log(start), *sorted(s for s in steps if s > log(start))]
        head = sum(term(mpf(k)) for k in range(DIRECT_TERMS))
        ends = diff(term, start) / 24 - 7 * diff(term, start, 3) / 5760
        return head + ends + legendre_panels(lambda s: exp(s) * term(exp(s)), points)
    # Six points to a deviation sum a bell to far more than twenty digits.
    stride = max(1, floor(moments["stdev"] / 6))
    counts = (floor(moments["mean"]) + i * stride for i in range(-120, 200))
    return stride * sum(term(k) for k in counts if low <= k <= high)


def legendre_panels(f, points: list[mpf]) -> mpf:
    """A 48-point Gauss rule on each panel, with `f` at the caller's precision."""
    panels = zip(points, points[1:])
    return sum((b - a) / 2 * w * f((a + b + (b - a) * x) / 2) for a, b in panels for x, w in NODES)


def weibull_mgf(t, k, s):
    """Over the logarithm of the hazard, with panels that close in on the peak."""
    if t > 0 and k <= 1:
        return None

    def slope(u):
        return 1 - exp(u) + t * s / k * exp(u / k)

    low, high = mpf(-2000), mpf(20)
    if not slope(low) > 0 > slope(high):
        return None
    for _ in range(120):
        middle = (low + high) / 2
        low, high = (middle, high) if slope(middle) > 0 else (low, middle)
    width = exp(-max(low, 0) / 2)
    gaps = [width * 2**i for i in range(-2, 30) if width * 2**i < 200]
    # A small shape has a cliff where |t| x passes 1.
    cliff = [k * (i - log(abs(t) * s)) for i in (-64, -32, -16, -8, -4, 0, 2, 4, 6) if k < 1]
    points = sorted(cliff + [low + side * gap for gap in gaps for side in (-1, 1)])

    def integrand(u):
        return exp(u - exp(u) + t * s * exp(u / k)) if u < 30 and u / k < 1e4 else 0

    return legendre_panels(integrand, points)


def kummer(t, a, c):
    with workdps(60):
        total = term = mpf(1)
        for n in range(int(t + 15 * sqrt(t)) + 60):
            term *= (a + n) / (c + n) * t / (n + 1)
            total += term
        return total


def beta_mgf(t, a, b):
    """Kummer's function, where one of its series is quick."""
    if abs(t) < 2e4:
        return kummer(t, a, a + b) if t > 0 else exp(t) * kummer(-t, b, a + b)
    is_slight = abs(t) * max(a / 1000, 2) < a + b
    return hyp1f1(a, a + b, t) if is_slight or 10 * (a + 1) * (b + 1) < -t else None


def truncated_mgf(t, a, b, m, s):
    def mass(centre):
        low, high = (a - centre) / s, (b - centre) / s
        return ncdf(-low) - ncdf(-high) if low > 0 else ncdf(high) - ncdf(low)

    return exp(m * t + (s * t) ** 2 / 2) * mass(m + s * s * t) / mass(m)


def studentized_range(r: int, degrees: list[float]) -> list[Moments]:
    """For each of `degrees`. With two means it is a multiple of |t|, which gives the entropy."""
    with workdps(40):
        step, masses = 1 / (6 + 6 * log(r)), []
        for direction in (1, -1):
            for i in count():
                w = 5 * exp(direction * (i + 0.5) * step)
                masses.append((w, step * normal_range(w, r)[2]))
                if masses[-1][1] * w < 1e-20:
                    break
        raw = [sum(w**k * mass for w, mass in masses) for k in range(5)]

    def moments(v):
        def inverse(k):
            return (v / 2) ** (mpf(k) / 2) * exp(loggamma((v - k) / 2) - loggamma(v / 2))

        entropy = student(v)["entropy"] - log(sqrt(2)) if r == 2 else None
        return from_raw(lambda k: raw[k] * inverse(k), v, entropy=entropy)

    return [moments(mpf(v)) for v in degrees]
