import { isPositive } from "@ogive/core-domain";
import { exp, log, scaledExp, TINY } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { gammaTails, lowerSeries } from "@ogive/core-incomplete-gamma/tails";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";
import { gamma } from "@ogive/special-gamma/formula";
import { gammaln } from "@ogive/special-gammaln/formula";

function prepare(a: number): Prepared<boolean> {
  if (!isPositive(a)) return invalid;
  const [tails, whole] = [gammaTails(a), gamma(a)];
  return (x, upper) => {
    if (!(x >= 0)) return NaN;
    const share = tails(x, 1, upper ? SF : CDF);
    if (share > TINY && whole < Infinity) return share * whole;
    // The logarithms of the share and the whole would cancel here.
    if (!upper && x < a) return scaledExp(a * log(x) - x, lowerSeries(a, x) / a);
    return exp(tails(x, 1, upper ? LOGSF : LOGCDF) + gammaln(a));
  };
}

/** γ(a, x), or Γ(a, x): the integral itself, not divided by Γ(a). */
export function unregularized(upper: boolean): Forms<[x: number, a: number]> {
  return formsFrom(prepare, upper, undefined, { name: "gammainc", args: ["x", "a"] });
}
