import type { Summary } from "./summary.js";

/** The summary of any function of an array, or of two. It keeps the values, and calls `f` for each result. */
export function ofList(
  name: string,
  f: (...columns: number[][]) => unknown,
  isPaired = false,
): Summary<number[][]> {
  return {
    name,
    isPaired,
    empty: () => (isPaired ? [[], []] : [[]]),
    add: (columns, ...values) => columns.forEach((column, i) => column.push(values[i])),
    remove: (columns) => columns.forEach((column) => column.shift()),
    merge: (columns, other) => other.forEach((more, i) => (columns[i] = columns[i].concat(more))),
    columns: (columns) => columns,
    value(columns) {
      // `f` may sort its array, or keep it.
      const result = f(...columns.map((column) => column.slice()));
      if (typeof result === "number") return result;
      throw new TypeError(`statistic must give a number, not a value of type ${typeof result}`);
    },
  };
}
