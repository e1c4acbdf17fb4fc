/** Where an axis is marked, and how the marks are written. */
import { formatDate, numberFormat } from "@ogive/estimate-squiggle";
import { isLogarithmic } from "./axis.js";
import type { Axis } from "./chart.js";
import { linspace, rounded } from "./numbers.js";

/** The round steps, of 1, 2 or 5 times a power of ten, from about this size up. */
const stepsNear = (size: number): number[] =>
  [1, 2, 5, 10, 20].map((digit) => digit * 10 ** Math.floor(Math.log10(size)));

/** The round values among some that are close together. */
export function roundAmong(xs: number[]): number[] {
  const round = xs.slice(1).map((x, i) => {
    const step = stepsNear(x - xs[i]).find((size) => size >= x - xs[i]) as number;
    return Number((Math.floor(x / step) * step).toPrecision(15));
  });
  return [...new Set(round)].filter((x) => x >= xs[0]);
}

function evenTicks([low, high]: [number, number], most: number): number[] {
  const countAt = (step: number): number => Math.floor(high / step) - Math.ceil(low / step) + 1;
  const step = stepsNear((high - low) / most).find((x) => countAt(x) <= most);
  if (step === undefined || countAt(step) < 2) return [low, high].map((x) => +x.toPrecision(3));
  return Array.from({ length: countAt(step) }, (_, i) => (Math.ceil(low / step) + i) * step);
}

function logTicks([low, high]: [number, number], constant: number, most: number): number[] {
  const least = low > 0 ? low : 2 * Math.abs(constant);
  const [first, last] = [least, Math.max(-low, high)].map((x) => Math.floor(Math.log10(x)));
  const powers = Array.from({ length: last - first + 1 }, (_, i) => 10 ** (first + i));
  const fitting = [[1, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]].map((digits) =>
    powers
      .flatMap((power) => digits.map((digit) => digit * power))
      .filter((x) => x >= least && x <= Math.max(-low, high)),
  );
  const sizes =
    fitting.find(({ length }) => length <= most) ??
    fitting[3].filter((_, i, all) => i % Math.ceil(all.length / most) === 0);
  return [...sizes.map((x) => -x).reverse(), 0, ...sizes].filter((x) => x >= low && x <= high);
}

/** About `most` round values, from left to right. */
export function ticksOf(axis: Axis, most: number): number[] {
  const { type, domain = [0, 1], constant = 1 } = axis;
  if (type === "utc") return linspace(...domain, Math.min(most, 3));
  const ticks = isLogarithmic(axis) ? logTicks(domain, constant, most) : [];
  return ticks.length > 1 ? ticks : evenTicks(domain, most);
}

/** Writes values as the axis asks, or else with k, M, B or T and at most so many digits. */
export function formatOnAxis(axis: Axis, digits: number = 8): (x: number) => string {
  const { type, tickFormat, domain: [low, high] = [0, 0], thousand = "k" } = axis;
  if (type === "utc") return (ms) => formatDate(ms, tickFormat ?? "%Y-%m-%d");
  if (tickFormat !== undefined) return numberFormat(tickFormat);
  // A narrow range of thousands is likely to be years.
  const least = low > high / 2 ? 1e4 : 1e3;
  const compact = { notation: "compact", maximumSignificantDigits: digits } as const;
  return (x) =>
    Math.abs(x) >= least && Math.abs(x) < 1e15
      ? x.toLocaleString("en-US", compact).replace("K", thousand)
      : rounded(x, digits);
}

/** Likewise, with the digits that it takes to tell apart the places that a pointer can pick. */
export function formatOfReadings(axis: Axis): (x: number) => string {
  const [low, high] = axis.domain ?? [0, 1];
  const narrowness = Math.log10(Math.max(-low, high) / (high - low));
  return formatOnAxis(axis, Math.min(3 + Math.max(0, Math.round(narrowness)), 15));
}
