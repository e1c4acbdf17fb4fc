"""The studentized range, by the trapezoidal rule on fixed grids at 45 digits."""

from families import ncdf, normal_log
from mpmath import exp, expm1, log, log1p, loggamma, mpf, sqrt, workdps

Z_STEP = mpf(1) / 10


def normal_range(w: mpf, r: int) -> tuple[mpf, mpf, mpf]:
    """The cdf, the sf and w times the density of the range, as integrals over the least value."""
    below = above = density = mpf(0)
    if w > 70:
        return mpf(1), above, density
    for i in range(int((-w / 2 - 9) / Z_STEP), int(9 / Z_STEP)):
        z = i * Z_STEP
        weight, beyond, far = r * Z_STEP * exp(normal_log(z)), ncdf(-z), ncdf(-z - w)
        below += weight * (beyond - far) ** (r - 1)
        above -= weight * beyond ** (r - 1) * expm1((r - 1) * log1p(-far / beyond))
        density += weight * (r - 1) * exp(normal_log(z + w)) * (beyond - far) ** (r - 2)
    return below, above, w * density


def tukey(q: float, r: int, v: float) -> tuple[mpf, mpf, mpf]:
    """The cdf, sf and density at q, as integrals over the logarithm of the deviation's estimate."""
    with workdps(45):
        a, step, totals = mpf(v) / 2, 1 / (3 * sqrt(2 * mpf(v) + 2 * r + 10)), [mpf(0)] * 3
        for direction in (1, -1):
            s = direction * step / 2
            while True:
                weight = 2 * step * exp(a * (log(a) + 2 * s - exp(2 * s)) - loggamma(a))
                terms = [weight * part for part in normal_range(q * exp(s), r)]
                totals = [total + term for total, term in zip(totals, terms)]
                if all(term < 1e-17 * total for term, total in zip(terms, totals)):
                    break
                s += direction * step
        return totals[0], totals[1], totals[2] / q
