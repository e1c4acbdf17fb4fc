// Bisection, for conditions that fail up to some point and hold from there on.
import { crossing } from "@ogive/core-roots";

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
  return crossing((x) => (reached(x) ? -1 : 1));
}
