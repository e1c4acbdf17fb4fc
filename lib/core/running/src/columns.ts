import { pairedViews, readData, type View } from "@ogive/core-data";
import type { Summary } from "@ogive/core-summary";

/** The view of the data, or of both halves of `[x, y]` for a statistic of pairs. */
export function columnsOf(data: unknown, { name, isPaired }: Summary): View[] {
  if (!isPaired) return [readData("x", data)];
  if (!Array.isArray(data) || data.length !== 2) {
    throw new TypeError(`${name} is of pairs, so its data must be [x, y]`);
  }
  return pairedViews(data[0], data[1]);
}
