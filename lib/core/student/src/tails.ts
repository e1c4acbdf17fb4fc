import { rare } from "@ogive/core-domain";
import { exp, log } from "@ogive/core-elementary";
import { lowerFraction } from "@ogive/core-incomplete-beta/fraction";
import { LARGE_DEVIANCE } from "@ogive/core-saddle-point/poisson";
import { complement, step, type Tail } from "@ogive/core-tails";
import { studentDeviance, studentPeak } from "./density.js";
import { studentShape } from "./shape.js";

/**
 * The tail beyond t is ½ I(x; v / 2, ½) at x = v / (v + t²). With one shape fixed at ½, the
 * continued fraction serves everywhere, and little depends on v alone.
 */
export function studentTails(v: number): (t: number, tail: Tail) => number {
  const a = studentShape(v);
  const root = Math.sqrt(2 * a);
  const weight = root * studentPeak(a);
  return (t, tail) => {
    const size = Math.abs(t);
    if (!(size < Infinity)) return step(t, 0, tail);
    const odds = Math.min((size / root) ** 2, 1e300);
    const x = 1 / (1 + odds);
    const y = odds * x;
    // Nearer in, the fraction gives the mass between 0 and t.
    const isFar = (a + 1) * odds > 1.5;
    const fraction = lowerFraction(isFar ? a : 0.5, isFar ? 0.5 : a, isFar ? x : y, isFar ? y : x);
    const factor = (isFar ? weight / (2 * a) : weight) * Math.sqrt(y) * fraction;
    const deviance = studentDeviance(size, v, v);
    // Far out, a power does not round the large exponent.
    const isDeep = deviance > LARGE_DEVIANCE && odds > 2 && odds < 1e300;
    const part = factor * (isDeep ? rare(x ** a) : exp(-deviance));
    const small = isFar ? Math.min(part, 0.5) : 0.5 - part;
    if (t > 0 !== tail.upper) return complement(small, tail);
    return tail.log ? log(isFar ? factor : small) - (isFar ? deviance : 0) : small;
  };
}
