"""Writes cases of moments and mgfs at parameters from 1e-300 to 1e300, in generate.py's format.

    python3 extremes.py SEED [PARAMETER_SETS [FAMILY ...]] | gzip -n > extremes.jsonl.gz

The least tolerance is 1e-11 for a moment and 1e-12 for an mgf.
"""

import math
import sys
from collections.abc import Callable
from random import Random

from closed_forms import CLOSED_FORMS, Moments
from families import FAMILIES, Draw
from generate import STEP, condition, write
from integrals import beta_mgf, count_entropy, studentized_range, truncated_mgf, weibull_mgf
from mpmath import exp, mpf, workdps
from mpmath.libmp import NoConvergence

SUMMED_ENTROPIES = ("binomial", "hypergeometric", "negative-binomial", "poisson")
MGFS = {title: family.mgf for title, family in FAMILIES.items() if family.mgf} | {
    "beta": beta_mgf,
    "truncated-normal": truncated_mgf,
    "weibull": weibull_mgf,
    "negative-binomial": lambda t, r, p: (
        (p / (1 - (1 - p) * exp(t))) ** r if (1 - p) * exp(t) < 1 else None
    ),
}


class Extreme(Draw):
    """Each parameter has its own range of sizes, so that usual and extreme ones meet."""

    def __init__(self, rng: Random) -> None:
        super().__init__(rng, wide=True)

    def scale(self) -> float:
        reach = self.rng.choice([1, 3, 8, 20, 300, 300])
        return float(f"{10 ** self.rng.uniform(-reach, reach):.3g}")

    shape = power = noncentrality = scale

    def signed(self) -> float:
        return self.rng.choice([-1, 1]) * self.scale()

    bend = signed

    def span(self) -> tuple[float, float]:
        a, b = sorted((self.scale(), self.scale()))
        return (
            (a, self.rng.choice([b, b, a * (1 + self.chance()) + math.ulp(a)]))
            if a < b
            else self.span()
        )

    def trials(self) -> tuple[float, float, float]:
        return self.count(), self.scale(), self.scale()

    def count(self, top: float = 7) -> float:
        size = self.scale()
        # A small `top` marks the signed ranks, of which there may be 1e100.
        return float(math.ceil(max(size, 1 / size) ** (1 / 3 if top < 3 else 1)))

    def location(self) -> float:
        return self.rng.choice([0, self.signed()])

    def chance(self) -> float:
        size = self.scale()
        small = min(size, 1 / size) / 2
        return self.rng.choice([small, small, 1 - max(small, 1e-15)])

    def interval(self) -> tuple[float, float]:
        a, b = sorted((self.location(), self.signed()))
        return (a, b) if a < b else self.interval()

    def triangle(self) -> tuple[float, float, float]:
        a, b = self.interval()
        return a, b, min(max(self.rng.choice([a + (b - a) * self.chance(), self.signed()]), a), b)

    def window(self) -> tuple[float, float, float, float]:
        """Bounds up to a million deviations out, as far as mpmath's erfc is quick."""
        sigma = self.scale()
        sizes = (10 ** self.rng.uniform(*self.rng.choice([(-1, 1.5), (-12, 6)])) for _ in range(3))
        a, b, mu = (self.rng.choice([-1, 1]) * sigma * size for size in sizes)
        a, b = sorted((a, b))
        a, b = self.rng.choice([(a, b), (a, b), (a, math.inf), (-math.inf, b)])
        return a, b, self.rng.choice([0, mu]), sigma

    def urn(self) -> tuple[float, float, float]:
        total = self.count() + 4
        marked, n = (float(math.ceil((total - 2) * self.chance())) for _ in range(2))
        return total, marked, n


def digits_for(typed: tuple, order: int) -> int:
    """Enough for formulas that cancel to this power of the sizes of the parameters."""
    return 80 + order * int(max(abs(math.log10(abs(v))) for v in typed if 0 < abs(v) < math.inf))


def write_moments(title: str, typed: tuple, f: Callable[..., Moments]) -> None:
    args = [mpf(v) for v in typed]
    free = set(range(len(args))) - set(FAMILIES[title].integers)
    nudged = [f(*args[:i], args[i] * (1 + STEP), *args[i + 1 :]) for i in free]
    for name, value in f(*args).items():
        change = sum(abs(other.get(name, 0) - value) for other in nudged)
        cond = change / abs(value) / STEP if value else 0
        write(f"dists/{title}/moments", (name, spelled(typed), value, cond), 1e-11)


def spelled(typed: tuple) -> tuple:
    """JSON has no infinities."""
    return tuple({math.inf: "Infinity", -math.inf: "-Infinity"}.get(v, v) for v in typed)


def write_mgf(title: str, typed: tuple) -> None:
    args, f = [mpf(v) for v in typed], MGFS[title]
    name = "mgfOfFailures" if title == "negative-binomial" else "mgf"
    whole = {i + 1 for i in FAMILIES[title].integers}
    try:
        if (value := f(*args)) is not None and 1e-300 < value < 1e300:
            case = name, spelled(typed), value, condition(f, args, whole)
            write(f"dists/{title}/mgf", case, 1e-12)
    except (NoConvergence, OverflowError, ValueError):
        pass  # beyond mpmath


def write_family(title: str, draw: Extreme) -> None:
    typed = FAMILIES[title].draw(draw)
    with workdps(digits_for(typed, 5)):
        write_moments(title, typed, CLOSED_FORMS[title])
        moments = CLOSED_FORMS[title](*map(mpf, typed))
    if title in SUMMED_ENTROPIES:
        with workdps(digits_for(typed, 2)):
            entropy = count_entropy(title, [mpf(v) for v in typed], moments)
        write(f"dists/{title}/moments", ("entropy", typed, entropy, 0), 1e-11)
    if title in MGFS:
        # Arguments on the scale of the variable, of its place, and of neither.
        for size in (moments["stdev"], abs(moments["mean"]) or 1, 1, 1 / draw.scale()):
            t = float(draw.rng.choice([-1, 1]) * 10 ** draw.rng.uniform(-3, 4) / size)
            if 1e-300 < abs(t) < 1e300:
                with workdps(40 if title == "weibull" else digits_for((t, *typed), 2)):
                    write_mgf(title, (t, *typed))


def write_ranges() -> None:
    degrees = [0.001, 0.03, 1.5, 4.5, 30, 1e4, 1e9, 1e20]
    for r in (2, 3, 20, 1000):
        for v, moments in zip(degrees, studentized_range(r, degrees)):
            for name, value in moments.items():
                write("dists/studentized-range/moments", (name, (r, v), value, 0), 1e-11)


def main(seed: str, sets: str = "12", *titles: str) -> None:
    for title in titles or (*CLOSED_FORMS, "studentized-range"):
        if title == "studentized-range":
            write_ranges()
            continue
        draw = Extreme(Random(f"{seed}/{title}"))
        for _ in range(int(sets)):
            write_family(title, draw)


if __name__ == "__main__":
    main(*sys.argv[1:])
