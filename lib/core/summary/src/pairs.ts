// The spreads of paired values, and the products of their deviations.
import {
  emptySpread,
  fade,
  mergeSpreads,
  type Spread,
  spreadAt,
} from "@ogive/core-accumulate/spread";
import type { Recurrence, Summary } from "./summary.js";

export interface Pairs {
  x: Spread;
  y: Spread;
  /** The sum of the products of the deviations, in the two spreads' units. */
  products: number;
}

/** What a product in the old units of x and y is worth in those of `pairs`. */
function scaleTo({ x, y }: Pairs, unitX: number, unitY: number): number {
  return unitX && unitY && (unitX / x.unit) * (unitY / y.unit);
}

function merge(a: Pairs, b: Pairs): void {
  const [m, n, unitX, unitY] = [a.x.count, b.x.count, a.x.unit, a.y.unit];
  if (n === 0) return;
  const between = (mergeSpreads(a.x, b.x) * mergeSpreads(a.y, b.y) * m * n) / (m + n);
  const within =
    a.products * scaleTo(a, unitX, unitY) + b.products * scaleTo(a, b.x.unit, b.y.unit);
  a.products = within + between;
}

function add(pairs: Pairs, x: number, y: number, weight: number): void {
  merge(pairs, { x: spreadAt(x, weight), y: spreadAt(y, weight), products: 0 });
}

/** The summary of a statistic of pairs. With exponential weights, `value` gets no correction. */
export function pairSummary(
  name: string,
  options: string[],
  value: (pairs: Pairs, correction: number) => number,
  correction = 0,
): Summary<Pairs> {
  const plain: Summary<Pairs> = {
    name,
    options,
    isPaired: true,
    empty: () => ({ x: emptySpread(), y: emptySpread(), products: 0 }),
    add: (pairs, x, y) => add(pairs, x, y, 1),
    merge,
    value: (pairs) => value(pairs, correction),
  };
  return {
    ...plain,
    exponential: (alpha): Recurrence<Pairs> => ({
      empty: plain.empty,
      add(pairs, x, y) {
        const weight = pairs.x.count === 0 ? 1 : alpha;
        fade(pairs.x, 1 - weight);
        fade(pairs.y, 1 - weight);
        pairs.products *= 1 - weight;
        add(pairs, x, y, weight);
      },
      value: (pairs) => value(pairs, 0),
    }),
  };
}
