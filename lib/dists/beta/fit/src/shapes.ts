// The shapes solve ψ(a) − ψ(a + b) = mean(ln x), and the same for b and 1 − x. For large shapes both
// sides are nearly ln mean(x), so that is taken out of each, which leaves only small gaps.
import { expm1, logRatio } from "@ogive/core-elementary";
import { type Data, summarized } from "@ogive/core-fitting/data";
import { jensenGap } from "@ogive/core-fitting/gap";
import { mapped } from "@ogive/core-fitting/location";
import { rootNear } from "@ogive/core-roots/bracket";
import { logMinusDigammaDecrease } from "@ogive/special-digamma/formula";

type Pair = [number, number];

export function shapesOf(data: Data): Pair {
  const rest = summarized(mapped(data.x, (value) => 1 - value));
  const [p, q] = [data.mean, rest.mean];
  const gaps = [jensenGap(data), jensenGap(rest, data)];

  /** At the maximum these are ln(a / (a + b) / p) and ln(b / (a + b) / q). */
  function shifts([a, b]: Pair): Pair {
    return [logMinusDigammaDecrease(a, b) - gaps[0], logMinusDigammaDecrease(b, a) - gaps[1]];
  }

  /** The likeliest shapes that have this sum. */
  function split(sum: number): Pair {
    const shapesAt = (odds: number): Pair => [sum * (odds / (1 + odds)), sum / (1 + odds)];
    function residual(odds: number): number {
      const [ofA, ofB] = shifts(shapesAt(odds));
      return ofA - ofB - logRatio(odds, p / q);
    }
    return shapesAt(rootNear(residual, p / q));
  }

  /** How far the two shares that the shifts imply add up to more than 1. */
  function surplus(sum: number): number {
    const [ofA, ofB] = shifts(split(sum));
    return p * expm1(ofA) + q * expm1(ofB);
  }

  // For large shapes, the surplus is about 1 / (2 sum) + p expm1(−gap) + q expm1(−gap).
  return split(rootNear(surplus, -0.5 / (p * expm1(-gaps[0]) + q * expm1(-gaps[1]))));
}
