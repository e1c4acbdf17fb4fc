import { exp, log, log1p } from "@ogive/core-elementary";
import {
  invertTail,
  type PositiveLaw,
  type Root,
  rootFromLog,
  roughDeviate,
} from "@ogive/core-roots";
import { gammaTails } from "@ogive/special-gammainc/tails";
import { deviance, peak } from "@ogive/special-gammainc/term";
import { gammaln1p } from "@ogive/special-gammaln/formula";

/** Below e to this power, the lower tail is xᵃ / Γ(a + 1) to the last digit. */
const POWER_LAW = -40;

/** `least` is the power law's root, which the true root is never below. */
function guess(a: number, p: number, upper: boolean, least: number): number {
  const share = least / (a + 1);
  if (share < 0.2) return least / (1 - share);
  // Wilson and Hilferty (1931): the cube root of a gamma variable is nearly normal.
  const cubeRoot = 1 - 1 / (9 * a) + roughDeviate(p, upper) / (3 * Math.sqrt(a));
  return Math.max(least, a * cubeRoot * cubeRoot * cubeRoot);
}

/** The inverse of the incomplete gamma function, for a finite shape above 0. */
export function gammaRoots(a: number): (p: number, upper: boolean) => Root {
  const tails = gammaTails(a);
  const logPeak = log(a * peak(a));
  const logFactorial = gammaln1p(a);
  const law: PositiveLaw = {
    tail: (x, tail) => tails(x, 1, tail),
    logDensity: (x) => logPeak - deviance(a, x),
    score: (x) => a - x,
  };
  return (p, upper) => {
    const logLeast = ((upper ? log1p(-p) : log(p)) + logFactorial) / a;
    if (logLeast < (a < 1 ? POWER_LAW : -690)) return rootFromLog(logLeast);
    return invertTail(law, p, upper, guess(a, p, upper, Math.min(exp(logLeast), a + 1)));
  };
}
