// Bisection, for conditions that fail up to some point and hold from there on.

/** The least integer in [low, high] that has `reached`, or high + 1 if none has. */
export function firstInteger(reached: (k: number) => boolean, low: number, high: number): number {
  let [below, above] = [low - 1, high + 1];
  while (above - below > 1) {
    const middle = Math.floor((below + above) / 2);
    if (reached(middle)) above = middle;
    else below = middle;
  }
  return above;
}

/** The least positive number that has `reached`, which may be 0 or Infinity. */
export function threshold(reached: (x: number) => boolean): number {
  let [below, above] = [1, 1];
  while (below > 0 && reached(below)) [below, above] = [below / 4, below];
  while (above < Infinity && !reached(above)) [below, above] = [above, above * 4];
  for (;;) {
    const middle = below + (above - below) / 2;
    if (!(middle > below && middle < above)) return below === 0 ? 0 : above;
    if (reached(middle)) above = middle;
    else below = middle;
  }
}
