"""Writes the reference cases that generate.py lacks, in its format.

    python3 extend.py SEED [PARAMETER_SETS [FAMILY ...]] | gzip -n > extended.jsonl.gz

They cover moments, degenerate, studentized-range, the remaining mgfs and special functions, and
counts too large for the usual draws. Given families, it writes only their moments.
"""

import json
import sys
from collections.abc import Iterable, Iterator
from random import Random

import mpmath
from families import FAMILIES, Draw, ncdf, normal_mass
from generate import condition, family_cases, write
from moments import moments_of
from mpmath import exp, inf, log, mpf, quad
from tails import beta_tails, gamma_tails
from tukey import tukey

Line = tuple[str, str, tuple, mpf, float]  # package, export, arguments, value, tolerance


def conditioned(package: str, name: str, f, typed: tuple) -> None:
    args = [mpf(v) for v in typed]
    write(package, (name, typed, f(*args), condition(f, args, set())))


def size(rng: Random, low: float, high: float) -> float:
    return float(f"{10 ** rng.uniform(low, high):.6g}")


def moment_lines(rng: Random, sets: int, titles: Iterable[str]) -> Iterator[Line]:
    for title in titles:
        family = FAMILIES[title]
        for i in range(sets):
            # A large noncentrality makes the integral of a density too slow.
            typed = family.draw(Draw(rng, wide=i % 2 == 1 and "noncentral" not in title))
            for name, value, scale in moments_of(title, typed):
                if abs(value) > 1e-6 * scale:
                    yield f"dists/{title}/moments", name, typed, value, 1e-11


def degenerate_lines(rng: Random) -> Iterator[Line]:
    mu = round(rng.uniform(-10, 10), 2)
    for x in (mu - 1, mu, mu + 1):
        yield "dists/degenerate/cdf", "cdf", (x, mu), int(x >= mu), 0
        yield "dists/degenerate/cdf", "sf", (x, mu), int(x < mu), 0
        yield "dists/degenerate/pdf", "pdf", (x, mu), inf if x == mu else 0, 0
        yield "dists/degenerate/mgf", "mgf", (x, mu), exp(mpf(x) * mu), 1e-13
        yield "dists/degenerate/quantile", "quantile", (rng.random(), mu), mu, 0


def tukey_lines(rng: Random, sets: int) -> Iterator[Line]:
    home = "dists/studentized-range"
    for _ in range(sets):
        r, v = round(size(rng, 0.3, 2)), size(rng, 0, 3)
        for q in (size(rng, -1, 0.3), size(rng, 0.4, 0.8), size(rng, 0.9, 1.4)):
            below, above, density = tukey(q, r, v)
            yield f"{home}/cdf", "cdf", (q, r, v), below, 1e-12
            yield f"{home}/cdf", "sf", (q, r, v), above, 1e-12
            yield f"{home}/pdf", "pdf", (q, r, v), density, 1e-12
            name, p = ("quantile", below) if below < above else ("isf", above)
            yield f"{home}/quantile", name, (float(p), r, v), q, 1e-12


def write_mgfs(rng: Random) -> None:
    def truncated(t, a, b, m, s):
        low, high = (a - m) / s, (b - m) / s
        tilted = normal_mass(low - s * t, high - s * t)
        return exp(m * t + (s * t) ** 2 / 2) * tilted / normal_mass(low, high)

    def weibull(t, k, s):
        return quad(lambda u: exp(u - exp(u) + t * s * exp(u / k)), [-200, -30, *range(-9, 10)])

    def trials(t, r, p):
        return ((1 - p) * exp(t) / (1 - p * exp(t))) ** r

    def failures(t, r, p):
        return (p / (1 - (1 - p) * exp(t))) ** r

    def beta(t, a, b):
        return mpmath.hyp1f1(a, a + b, t, maxterms=10**6)

    d, t = Draw(rng, wide=False), rng.choice([-1, 1]) * size(rng, -3, 0)
    window = Draw(rng, wide=rng.random() < 0.5).window()
    conditioned("dists/truncated-normal/mgf", "mgf", truncated, (t, *window))
    k = size(rng, -0.3, 1)
    conditioned("dists/weibull/mgf", "mgf", weibull, (t if k > 1.5 else -abs(t), k, d.power() / 4))
    counts = (-abs(t) if t < 0 else t * 1e-2, d.power(), round(rng.uniform(0.05, 0.95), 3))
    conditioned("dists/negative-binomial/mgf", "mgf", trials, counts)
    conditioned("dists/negative-binomial/mgf", "mgfOfFailures", failures, counts)
    conditioned("dists/beta/mgf", "mgf", beta, (-size(rng, 2.5, 5), d.shape(), d.shape()))


def write_special(rng: Random) -> None:
    x = rng.choice([-1, 1]) * size(rng, -2, 1.5)
    for name, f, typed in (
        ("beta", mpmath.beta, (size(rng, -3, 2.5), size(rng, -3, 2.5))),
        ("factorial", mpmath.factorial, (rng.choice([rng.randint(0, 170), 5 * x]),)),
        ("choose", mpmath.binomial, (n := rng.randint(1, 1000), rng.randint(0, n))),
        ("logit", lambda p: log(p / (1 - p)), (size(rng, -rng.choice([0.5, 300]), 0),)),
        ("expit", lambda x: 1 / (1 + exp(-x)), (20 * x,)),
        ("normcdf", ncdf, (x,)),
        ("normcdf", normal_mass, (x, x + size(rng, -4, 1))),
        ("erfcx", lambda x: exp(x * x) * mpmath.erfc(x), (-size(rng, -2, 1.4),)),
        ("gammaln", lambda x: log(abs(mpmath.gamma(x))), (-size(rng, -2, 2.5),)),
        ("digamma", mpmath.digamma, (-size(rng, -2, 2.5),)),
        ("trigamma", lambda x: mpmath.psi(1, x), (-size(rng, -2, 2),)),
    ):
        conditioned(f"special/{name}", name, f, typed)


def write_incomplete(stem: str, tails, x: float, shapes: tuple) -> None:
    """Both tails, their logarithms and the inverse of the smaller."""
    args, step = [mpf(v) for v in (x, *shapes)], mpf(10) ** -25
    values = tails(*args)
    nudged = [tails(*args[:i], v * (1 + step), *args[i + 1 :]) for i, v in enumerate(args)]
    side = int(values[1] < values[0])
    small, changes = values[side], [abs(other[side] - values[side]) / step for other in nudged]
    for i, name in enumerate((f"{stem}inc", f"{stem}incc")):
        logarithm = log(small) if i == side else mpmath.log1p(-small)
        cond = sum(changes) / values[i]
        write(f"special/{stem}inc", (name, (x, *shapes), values[i], cond))
        write(f"special/{stem}inc", (f"log{name}", (x, *shapes), logarithm, cond / -logarithm))
    if small > 1e-300:
        name, cond = f"{stem}inc{'c' * side}inv", (small + sum(changes)) / changes[0]
        write(f"special/{stem}incinv", (name, (float(small), *shapes), mpf(x), cond))


def write_incompletes(rng: Random) -> None:
    """Shapes from 0.003 to 1e10, from the centre to far in each tail."""
    a, b = size(rng, -2.52, 10), size(rng, -2.52, 10)
    z = rng.choice([-1, 1]) * size(rng, -1, 1.5)
    x = a * exp(z / a**0.5) if a > 1 else exp(z if z < 0 else z / 5)
    write_incomplete("gamma", lambda x, a: gamma_tails(a, x), float(x), (a,))
    odds = a / b * exp(z * min((1 / a + 1 / b) ** 0.5, 3))
    if (x := float(odds / (1 + odds))) < 1:
        write_incomplete("beta", lambda x, a, b: beta_tails(a, b, x, 1 - x), x, (a, b))


def write_large_counts(rng: Random) -> None:
    """Where the library leaves its direct sums for integrals."""
    total = rng.randint(30_000_000, 40_000_000)
    urn = (total, rng.randint(total // 3, total // 2), rng.randint(total // 3, total // 2))
    for title, typed in (("hypergeometric", urn), ("signrank", (rng.randint(501, 520),))):
        for case in family_cases(FAMILIES[title], typed, rng):
            form = case[0].removeprefix("log")
            write(f"dists/{title}/{dict(sf='cdf', isf='quantile').get(form, form)}", case)


def write_lines(lines: Iterable[Line]) -> None:
    for package, name, args, value, tolerance in lines:
        number = "Infinity" if value == inf else float(value)
        print(json.dumps([package, name, args, number, tolerance], separators=(",", ":")))


def main(seed: str, sets: str = "6", *titles: str) -> None:
    rng, count = Random(seed), int(sets)
    if titles:
        return write_lines(moment_lines(rng, count, titles))
    for _ in range(2 * count):
        write_mgfs(rng)
    for _ in range(20 * count):
        write_special(rng)
        write_incompletes(rng)
    write_large_counts(rng)
    write_lines(degenerate_lines(rng))
    write_lines(moment_lines(rng, count, FAMILIES))
    write_lines(tukey_lines(rng, count))


if __name__ == "__main__":
    main(*sys.argv[1:])
