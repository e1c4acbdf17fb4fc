import { exp, log, log1p } from "@ogive/core-elementary";
import { type Root, rootFromLog, roughDeviate, tailInverse } from "@ogive/core-roots";
import { poissonDeviance, poissonPeak } from "@ogive/core-saddle-point/poisson";
import { gammaln1p } from "@ogive/special-gammaln/formula";
import { gammaTails } from "./tails.js";

/** Wilson and Hilferty (1931): the cube root of a gamma variable is nearly normal. */
function normalGuess(a: number, p: number, upper: boolean): number {
  const cubeRoot = 1 - 1 / (9 * a) + roughDeviate(p, upper) / (3 * Math.sqrt(a));
  return a * cubeRoot * cubeRoot * cubeRoot;
}

/** The inverse of the incomplete gamma function, for a finite shape above 0. */
export function gammaInverse(a: number): (p: number, upper: boolean) => Root {
  const height = poissonPeak(a);
  const tails = gammaTails(a, height);
  const logHeight = log(a * height);
  const solve = tailInverse(
    (x, tail) => tails(x, 1, tail),
    (x) => logHeight - poissonDeviance(a, x),
    (x) => a - x,
  );
  return (p, upper) => {
    const guess = normalGuess(a, p, upper);
    if (a > 1 && guess > 0.2 * (a + 1)) return solve(p, upper, guess);
    // Near 0 the lower tail is xᵃ / Γ(a + 1), whose root is never above the true one.
    const logLeast = ((upper ? log1p(-p) : log(p)) + gammaln1p(a)) / a;
    if (logLeast < (a < 1 ? -40 : -690)) return rootFromLog(logLeast);
    const least = Math.min(exp(logLeast), a + 1);
    const share = least / (a + 1);
    return solve(p, upper, share < 0.2 ? least / (1 - share) : Math.max(least, guess));
  };
}
