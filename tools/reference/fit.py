"""Fits the polynomial and rational approximations, and writes each package's coefficients.ts.

    python3 tools/reference/fit.py [PACKAGE...] && npm run format     (Debian: python3-mpmath)

Each fit is a linearized least-squares problem on Chebyshev nodes (Loeb), reweighted until the
error is nearly level (Lawson). Tables have an even length, as `polynomial` needs.
"""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import mpmath
from mpmath import atanh, erf, erfc, exp, expm1, log, loggamma, mp, mpf, pi, polyval, psi, sqrt

mp.dps = 90
LIB = Path(__file__).parents[2] / "lib"


@dataclass(frozen=True)
class Fit:
    name: str
    about: str
    f: Callable[[mpf], mpf]
    low: float
    high: float
    top: int  # terms of the numerator
    bottom: int = 1  # terms of the denominator, whose first is 1
    first: float | None = None  # pins the value at 0
    warp: Callable[[mpf], mpf] = lambda x: x  # spreads the nodes over a long range


@dataclass(frozen=True)
class Constant:
    name: str
    about: str
    value: mpf | list[mpf]


def solve(fit: Fit) -> tuple[list[float], list[float], mpf]:
    count = 6 * (fit.top + fit.bottom)
    nodes = ((1 - mpmath.cospi((i + mpf(0.5)) / count)) / 2 for i in range(count))
    xs = [fit.warp(fit.low + (fit.high - fit.low) * node) for node in nodes]
    ys = [fit.f(x) for x in xs]
    pinned = [] if fit.first is None else [mpf(fit.first)]
    free = range(len(pinned), fit.top)
    weights, q = [mpf(1)] * count, [mpf(1)]
    for sweep in range(16):
        rows, sides = [], []
        for x, y, weight in zip(xs, ys, weights):
            scale = sqrt(weight) / (y * polyval(q[::-1], x))
            row = [x**k for k in free] + [-y * x**k for k in range(1, fit.bottom)]
            rows.append([scale * entry for entry in row])
            sides.append(scale * (y - sum(pinned)))
        with mp.workdps(400):
            solution = list(mpmath.lu_solve(mpmath.matrix(rows), mpmath.matrix(sides)))
        p, q = pinned + solution[: len(free)], [mpf(1)] + solution[len(free) :]
        errors = [abs(polyval(p[::-1], x) / polyval(q[::-1], x) / y - 1) for x, y in zip(xs, ys)]
        if sweep > 4:
            weights = [weight * error / max(errors) for weight, error in zip(weights, errors)]
    return [float(c) for c in p], [float(c) for c in q], max(errors)


def table(name: str, coefficients: list[float]) -> str:
    return f"export const {name}: number[] = {coefficients + [0.0] * (len(coefficients) % 2)};\n"


def declaration(fit: Fit | Constant) -> str:
    if isinstance(fit, Constant) and isinstance(fit.value, list):
        return f"/** {fit.about}. */\n" + table(fit.name, [float(c) for c in fit.value])
    if isinstance(fit, Constant):
        return f"/** {fit.about}. */\nexport const {fit.name}: number = {float(fit.value)};\n"
    p, q, error = solve(fit)
    comment = f"/** {fit.about}. Relative error {mpmath.nstr(error, 2)}. */\n"
    if fit.bottom == 1:
        return comment + table(fit.name, p)
    return comment + table(f"{fit.name}_P", p) + table(f"{fit.name}_Q", q)


def atanh_rest(z: mpf) -> mpf:
    return 2 * (atanh(sqrt(z)) / sqrt(z) - 1) / z


def erfinv_ratio(w: mpf) -> mpf:
    """erfinv(y) / y, where w = -ln(1 - y^2)."""
    y = sqrt(-expm1(-w))
    if w < 20:
        return mpmath.erfinv(y) / y
    return mpmath.findroot(lambda x: log(erfc(x) * (1 + y)) + w, sqrt(w)) / y


def stirling_error(x: mpf) -> mpf:
    return loggamma(x) - (x - 0.5) * log(x) + x - log(2 * pi) / 2


def chi_shape(k: mpf) -> tuple[mpf, mpf]:
    """1 - 2 variance and the excess kurtosis of a chi variable."""
    square = 2 * exp(2 * (loggamma((k + 1) / 2) - loggamma(k / 2)))
    variance = k - square
    gap = 1 - 2 * variance
    return gap, 2 * (1 - variance - square * gap / variance) / variance


def ziggurat(layers: int) -> list[mpf]:
    """The widths of layers of equal area under exp(-x^2 / 2). The first stands for the tail too."""

    def stack(edge: mpf) -> tuple[list[mpf], mpf]:
        height = exp(-edge * edge / 2)
        area = edge * height + sqrt(pi / 2) * erfc(edge / sqrt(2))
        widths = [area / height, edge]
        while (height := height + area / widths[-1]) < 1 and len(widths) < layers:
            widths.append(sqrt(-2 * log(height)))
        return widths, height - 1

    low, high = mpf(3), mpf(4)
    for _ in range(100):
        middle = (low + high) / 2
        low, high = (middle, high) if stack(middle)[1] > 0 else (low, middle)
    return stack(high)[0] + [mpf(0)]


DIGAMMA_ROOT = mpmath.findroot(mpmath.digamma, 1.46)
LN2_HIGH = mpmath.floor(log(2) * 2**32) / 2**32

# fmt: off
FITS = {
    "core/elementary": [
        Fit("EXP", "(eʳ − 1 − r) / r² for |r| ≤ 0.347",
            lambda r: (expm1(r) - r) / r**2, -0.347, 0.347, 10),
        Fit("LOG", "2 (atanh s − s) / s³ in s², for |s| ≤ 0.172", atanh_rest, 0, 0.0295, 8),
        Fit("LOG_WIDE", "The same for |s| ≤ 1/3", atanh_rest, 0, 1 / 9, 12),
        Fit("SINE", "(sin(π y) / (2y) − 1) / (1 − 4y²) in y², for |y| ≤ ½",
            lambda z: (mpmath.sinpi(sqrt(z)) / (2 * sqrt(z)) - 1) / (1 - 4 * z), 0, 0.25, 8),
        Fit("ARCTANGENT", "(4 atan(t) / (π t) − 1) / (1 − t²) in t², for |t| ≤ 1",
            lambda z: (4 * mpmath.atan(sqrt(z)) / (pi * sqrt(z)) - 1) / (1 - z), 0, 1, 6, 8),
        Constant("LN2_HIGH", "The first 32 bits of ln 2", LN2_HIGH),
        Constant("LN2_LOW", "The rest of ln 2", log(2) - LN2_HIGH),
    ],
    "special/erf": [
        Fit("ERF", "erf(x) / x − 1 in x², for |x| ≤ 0.75",
            lambda z: erf(sqrt(z)) / sqrt(z) - 1, 0, 0.5625, 12),
    ],
    "special/erfcx": [
        Fit("ERFCX", "erfcx(x) for x ≥ 0", lambda x: exp(x * x) * erfc(x), 0, 1, 11, 12,
            first=1, warp=lambda u: 3 * u / (1 - u)),
    ],
    "special/erfinv": [
        Fit("CENTRE", "(erfinv(y) / y − √π / 2) / y² in g = 1 − y², for g ≥ 0.1",
            lambda g: (erfinv_ratio(-log(g)) - sqrt(pi) / 2) / (1 - g), 0.1, 1, 10, 12),
        Fit("BULK", "(erfinv(y) / y − √π / 2) / w in w = −ln(1 − y²), for w ≤ 6.25",
            lambda w: (erfinv_ratio(w) - sqrt(pi) / 2) / w, 0, 6.25, 10, 10),
        Fit("TAIL", "erfinv(y) / y − √w in √w − 2.5, for √w ≤ 6",
            lambda t: erfinv_ratio((t + 2.5) ** 2) - (t + 2.5), 0, 3.5, 12, 12),
        Fit("FAR", "erfinv(y) / y − √w in √w − 6, for √w ≤ 27.3",
            lambda t: erfinv_ratio((t + 6) ** 2) - (t + 6), 0, 21.3, 10, 10),
        Constant("CENTRE_END", "Where CENTRE ends", 0.1),
        Constant("BULK_END", "Where BULK ends", 6.25),
        Constant("HALF_SQRT_PI", "√π / 2", sqrt(pi) / 2),
    ],
    "special/normcdf": [
        Fit("CENTRE", "(Φ(z) − ½) / z − ¼ in z², for |z| ≤ 1.6",
            lambda s: (mpmath.ncdf(sqrt(s)) - 0.5) / sqrt(s) - 0.25, 0, 2.56, 14),
        Constant("CENTRE_END", "Where CENTRE ends", 1.6),
    ],
    "special/gammaln": [
        Fit("NEAR_ROOTS", "ln Γ(1 + t) / (t (t − 1)) for 0 ≤ t ≤ 2",
            lambda t: loggamma(1 + t) / (t * (t - 1)), 0, 2, 8, 8),
    ],
    "core/stirling": [
        Fit("STIRLING", "x times the error of Stirling's formula, in 1/x², for x ≥ 1",
            lambda v: stirling_error(1 / sqrt(v)) / sqrt(v), 0, 1, 10, 10, warp=lambda u: u * u),
    ],
    "special/digamma": [
        Fit("NEAR_ROOT", "ψ(1 + t) / (1 + t − x₀) for 0 ≤ t ≤ 2, where ψ(x₀) = 0",
            lambda t: psi(0, 1 + t) / (1 + t - DIGAMMA_ROOT), 0, 2, 8, 8),
        Fit("ASYMPTOTIC", "x² (ln x − 1/(2x) − ψ(x)) in 1/x², for x ≥ 3",
            lambda v: (-log(v) / 2 - sqrt(v) / 2 - psi(0, 1 / sqrt(v))) / v, 0, 1 / 9, 6, 6),
        Constant("ROOT_HIGH", "x₀ − 1, rounded", DIGAMMA_ROOT - 1),
        Constant("ROOT_LOW", "The rest of it", DIGAMMA_ROOT - 1 - float(DIGAMMA_ROOT - 1)),
    ],
    "special/trigamma": [
        Fit("ASYMPTOTIC", "x³ (ψ′(x) − 1/x − 1/(2x²)) in 1/x², for x ≥ 3",
            lambda v: (psi(1, 1 / sqrt(v)) - sqrt(v) - v / 2) / v**1.5, 0, 1 / 9, 8, 8),
    ],
    "random/variates": [
        Constant("LAYERS", "The widths of the ziggurat's 256 layers, then 0", ziggurat(256)),
    ],
    "core/student": [
        Fit("HEIGHT", "Γ(a + ½) √((a + 1) / (2π)) / Γ(a + 1) in 1 / (a + 1), for a ≥ 0",
            lambda u: exp(loggamma(1 / u - 0.5) - loggamma(1 / u)) / sqrt(2 * pi * u), 0, 1, 10, 10),
    ],
    "dists/chi/moments": [
        Fit("GAP", "k (1 − 2 variance) in 1/k, for k ≥ 2",
            lambda v: chi_shape(1 / v)[0] / v, 0, 0.5, 12, 12, warp=lambda u: 2 * u * u),
        Fit("KURTOSIS", "k² times the kurtosis in 1/k, for k ≥ 2",
            lambda v: chi_shape(1 / v)[1] / v**2, 0, 0.5, 12, 12, warp=lambda u: 2 * u * u),
    ],
}
# fmt: on

if __name__ == "__main__":
    for package in sys.argv[1:] or FITS:
        header = "// Written by tools/reference/fit.py. Lowest power first.\n"
        text = "\n".join([header, *map(declaration, FITS[package])])
        (LIB / package / "src" / "coefficients.ts").write_text(text)
