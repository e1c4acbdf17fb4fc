// NumPy's rule: shapes are aligned at their ends, and a length of 1 stretches to any other.
import type { View } from "./view.js";

/** The shape that the views stretch to. They may have gaps, and an error calls them by `names`. */
export function commonShape(views: (View | undefined)[], names: string[]): number[] {
  const reversed: number[] = [];
  const setBy: number[] = [];
  const described = (i: number, { shape } = views[i] as View): string =>
    `${names[i]} has ${shape.length > 1 ? `shape [${shape}]` : `length ${shape}`}`;
  views.forEach((view, i) =>
    view?.shape.forEach((length, d, shape) => {
      const back = shape.length - 1 - d;
      if ((reversed[back] ?? 1) === 1) {
        reversed[back] = length;
        setBy[back] = i;
      } else if (length !== 1 && length !== reversed[back]) {
        throw new RangeError(`${described(setBy[back])}, but ${described(i)}`);
      }
    }),
  );
  return reversed.reverse();
}

/** The view with that shape. */
export function stretched(view: View, shape: number[]): View {
  const added = shape.length - view.shape.length;
  const strides = shape.map((_, d) => (view.shape[d - added] > 1 ? view.strides[d - added] : 0));
  return { ...view, shape, strides };
}
