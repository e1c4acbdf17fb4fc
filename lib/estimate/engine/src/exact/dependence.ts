// The sources that a value depends on, as sorted ranges of ids: [first, last, first, last, ...].
// Ids are handed out in order, so even a long model has few ranges.

export type Dependence = readonly number[];

/** Past this, the last ranges are joined. That can only hide independence, never invent it. */
const MAX_RANGES = 64;

export const ON_NOTHING: Dependence = [];
export const ON_EVERYTHING: Dependence = [-Infinity, Infinity];

export function union(a: Dependence, b: Dependence): Dependence {
  if (a === b || b.length === 0) return a;
  const ranges: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const [from, at] = j >= b.length || a[i] < b[j] ? [a, (i += 2)] : [b, (j += 2)];
    const last = ranges.length - 1;
    if (ranges[last] >= from[at - 2] - 1 || ranges.length === 2 * MAX_RANGES) {
      ranges[last] = Math.max(ranges[last], from[at - 1]);
    } else ranges.push(from[at - 2], from[at - 1]);
  }
  return ranges;
}

export function areIndependent(a: Dependence, b: Dependence): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i + 1] < b[j]) i += 2;
    else if (b[j + 1] < a[i]) j += 2;
    else return false;
  }
  return true;
}
