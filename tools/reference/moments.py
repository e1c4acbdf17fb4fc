"""Each family's moments and entropy, by summing or integrating its density."""

from collections.abc import Iterator

from families import FAMILIES, Family
from generate import LOWER, UPPER, invert
from mpmath import cosh, exp, inf, log, mpf, sinh, sqrt

Node = tuple[mpf, mpf, mpf]  # value, probability, log-density

# The moments below this order are finite.
TAIL_INDEX = {
    "betaprime": lambda a, b: b,
    "cauchy": lambda *_: 1,
    "f": lambda m, n: n / 2,
    "frechet": lambda a, *_: a,
    "generalized-pareto": lambda m, s, xi: 1 / xi if xi > 0 else inf,
    "gev": lambda m, s, xi: 1 / xi if xi > 0 else inf,
    "invgamma": lambda a, _: a,
    "levy": lambda *_: 0.5,
    "log-logistic": lambda k, _: k,
    "noncentral-f": lambda m, n, _: n / 2,
    "noncentral-t": lambda v, _: v,
    "pareto-type1": lambda a, _: a,
    "t": lambda v: v,
}
CORNERS = {
    "laplace": lambda m, _: m,
    "skew-normal": lambda m, *_: m,
    "triangular": lambda a, b, c: c,
}
MAX_COUNTS = 20_000


def counted(family: Family, params: list[mpf]) -> list[Node]:
    first, last = (int(invert(family, params, side, mpf(10) ** -40)) for side in (LOWER, UPPER))
    counts = map(mpf, range(first, last + 1) if last - first < MAX_COUNTS else ())
    return [(k, exp(logp := family.logdensity(k, *params)), logp) for k in counts]


def integrated(title: str, family: Family, params: list[mpf]) -> list[Node]:
    """A double-exponential rule from a middle point out to each end."""
    quartiles = [invert(family, params, LOWER, mpf(p)) for p in (0.25, 0.5, 0.75)]
    if None in quartiles:
        return []
    middle = CORNERS[title](*params) if title in CORNERS else mpf(quartiles[1])
    scale, step, nodes = mpf(quartiles[2] - quartiles[0]), mpf(1) / 32, []
    for end in family.support(*params):
        for t in (i * step for i in range(-150, 200)):
            offset, slope = scale * exp(2 * sinh(t)), 2 * step * cosh(t)
            share = 1 / (1 + offset / abs(end - middle)) if end != middle else 0
            x = middle + (1 if end > middle else -1) * offset * share
            if share < 1e-50 or (logp := family.logdensity(x, *params)) < -2000:
                break
            nodes.append((x, exp(logp) * offset * share**2 * slope, logp))
    return nodes


def moments_of(title: str, typed: tuple) -> Iterator[tuple[str, mpf, mpf]]:
    """Each moment, with the scale against which its error counts."""
    family, params = FAMILIES[title], [mpf(v) for v in typed]
    nodes = counted(family, params) if family.discrete else integrated(title, family, params)
    if not abs(sum(p for _, p, _ in nodes) - 1) < 1e-18:
        return
    yield "entropy", -sum(p * logp for _, p, logp in nodes), 1
    orders = TAIL_INDEX.get(title, lambda *_: inf)(*params) - 0.3
    mean = sum(p * x for x, p, _ in nodes)
    second, third, fourth = (sum(p * (x - mean) ** k for x, p, _ in nodes) for k in (2, 3, 4))
    if orders > 2:
        yield "mean", mean, sqrt(second)
        yield "variance", second, 0
    if orders > 4 and log(fourth / second**2) < 20:
        yield "skewness", third / second**1.5, 1
        yield "kurtosis", fourth / second**2 - 3, 1
