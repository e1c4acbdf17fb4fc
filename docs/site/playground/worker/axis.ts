import type { Axis } from "../../common/chart.js";
import { evenly } from "../../common/numbers.js";

const signed =
  (f: (size: number) => number) =>
  (x: number): number =>
    Math.sign(x) * f(Math.abs(x));

/** From a value to its place along an axis, and back. */
function transformsOf({ type, constant = 1, exponent = 1 }: Axis): ((x: number) => number)[] {
  if (type === "log") return [Math.log, Math.exp];
  if (type === "symlog")
    return [signed((x) => Math.log1p(x / constant)), signed((t) => constant * Math.expm1(t))];
  return [signed((x) => x ** exponent), signed((t) => t ** (1 / exponent))];
}

/** Values from `low` to `high` that are evenly spaced on the axis. */
export function along(axis: Axis, [low, high]: [number, number], count: number): number[] {
  const [place, value] = transformsOf(axis);
  const inner = evenly(place(low), place(high), count).slice(1, -1).map(value);
  return [low, ...inner, high];
}
