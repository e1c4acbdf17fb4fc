import type { Axis } from "./chart.js";
import { linspace, extent } from "./numbers.js";

/** A scale as a model gives it. */
export type Scale = Omit<Axis, "domain"> & { min?: number; max?: number };

export type BoundedAxis = Axis & { domain: [number, number] };

/** The axis that shows these values, but for any end that the scale has fixed. */
export function axisOver({ min, max, ...axis }: Scale, values: number[]): BoundedAxis {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) throw new RangeError("there are no finite values to draw");
  const [least, greatest] = extent(finite);
  const [from, to] = [min ?? least, max ?? greatest];
  if (axis.type === "log" && from <= 0) {
    throw new RangeError(
      "a log axis needs values above 0: give the scale a min, or use Scale.symlog",
    );
  }
  const margin = from < to ? 0 : Math.abs(from) / 2 || 1;
  return { ...axis, domain: [from - margin, Math.max(from, to) + margin] };
}

export const isLogarithmic = ({ type }: Scale): boolean => type === "log" || type === "symlog";

/** The scale made linear or logarithmic, if that is asked for. At or below 0, only symlog will do. */
export function withLogScale(scale: Scale, values: number[], isLog?: boolean): Scale {
  if (isLog === undefined || isLog === isLogarithmic(scale)) return scale;
  if (!isLog) return { ...scale, type: "linear" };
  const [low, high] = axisOver(scale, values).domain;
  if (low > 0) return { ...scale, type: "log" };
  return { ...scale, type: "symlog", constant: scale.constant ?? Math.max(-low, high) / 100 };
}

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

/** How far along the axis a value lies, from 0 to 1. */
export function fractionAlong(axis: BoundedAxis, x: number): number {
  const [place] = transformsOf(axis);
  const [from, to] = axis.domain.map(place);
  return (place(x) - from) / (to - from);
}

/** Values from `low` to `high` that are evenly spaced on the axis. */
export function spacedAlong(axis: Axis, [low, high]: [number, number], count: number): number[] {
  const [place, value] = transformsOf(axis);
  const inner = linspace(place(low), place(high), count).slice(1, -1).map(value);
  return [low, ...inner, high];
}
