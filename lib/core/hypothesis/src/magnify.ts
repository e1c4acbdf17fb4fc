// Subnormal numbers are exact, but their means and spreads would be rounded to a few digits.
import type { Input } from "@ogive/core-strided";

const SCALE = 2 ** 100;

const isBelow = (x: Input, limit: number): boolean =>
  (x as number[]).every((value) => Math.abs(value) < limit);

/**
 * The samples times a power of two, `scale`. It is 1 unless one of them is nearly subnormal, and
 * there is room above them all and the `constants` that are in their unit.
 */
export function magnified<Sample extends { values: Input }>(
  samples: Sample[],
  ...constants: number[]
): { samples: Sample[]; scale: number } {
  const all = samples.map(({ values }) => values);
  const isNeeded =
    all.some((x) => isBelow(x, 2 ** -900)) &&
    [constants, ...all].every((x) => isBelow(x, 2 ** 300));
  if (!isNeeded) return { samples, scale: 1 };
  const times = (x: Input): Input => Float64Array.from(x, (value) => value * SCALE);
  return {
    samples: samples.map((each) => ({ ...each, values: times(each.values) })),
    scale: SCALE,
  };
}
