import { areShapes, isProbability } from "@ogive/core-domain";
import { exp, scaledExp, TINY } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { CDF, LOGCDF, LOGSF, SF } from "@ogive/core-tails";
import { betaln } from "@ogive/special-betaln/formula";

function prepare(a: number, b: number): Prepared<boolean> {
  if (!areShapes(a, b)) return invalid;
  const [tails, logWhole] = [betaTails(a, b), betaln(a, b)];
  return (x, upper) => {
    if (!isProbability(x)) return NaN;
    const share = tails(x, 1 - x, upper ? SF : CDF);
    if (share > TINY) return scaledExp(logWhole, share);
    return exp(tails(x, 1 - x, upper ? LOGSF : LOGCDF) + logWhole);
  };
}

/** B(x; a, b), or the rest of B(a, b): the integral itself, not divided by B(a, b). */
export function unregularized(upper: boolean): Forms<[x: number, a: number, b: number]> {
  return formsFrom(prepare, upper, undefined, { name: "betainc", args: ["x", "a", "b"] });
}
