// Reads the data of a statistic, a test or a fit. They may be any finite iterable, and an element
// that is a foreign object is a mistake, where it would otherwise pass for a missing value.
import { isContainer, isData } from "./containers.js";
import { numberIn } from "./element.js";
import { collected } from "./items.js";
import { viewOf } from "./read.js";
import { flat, type View } from "./view.js";

/** The number that a value of `name` stands for, or NaN if it is missing. */
export function datumOf(name: string, value: unknown): number {
  const number = typeof value === "number" ? value : numberIn(value);
  if (number !== undefined) return number;
  throw new TypeError(`${name} must hold numbers, not a value of type ${typeof value}`);
}

/** The view of the data called `name`. */
export function readData(name: string, x: unknown): View {
  if (!isData(x)) throw new TypeError(`${name} must be an array or an iterable`);
  const container = isContainer(x) ? x : collected(x);
  return viewOf(name, container, (element) => datumOf(name, element));
}

/** All the values of the data called `name`, in row-major order. They must not be changed. */
export function valuesOf(name: string, x: unknown): View["data"] {
  return flat(readData(name, x));
}

/** The views of paired data, which must have one shape. */
export function pairedViews(x: unknown, y: unknown): [View, View] {
  const [a, b] = [readData("x", x), readData("y", y)];
  if (`${a.shape}` === `${b.shape}`) return [a, b];
  const what = a.shape.length === 1 && b.shape.length === 1 ? "length" : "shape";
  const [first, second] = [a, b].map(({ shape }) => shape.join(" by "));
  throw new RangeError(`x and y must have the same ${what}, not ${first} and ${second}`);
}

/** The values of one variable, for a test or a fit. A matrix would pass several off as one. */
export function variableOf(name: string, x: unknown): View["data"] {
  const view = readData(name, x);
  if (view.shape.filter((length) => length !== 1).length <= 1) return flat(view);
  throw new RangeError(`${name} must be one variable, but has the shape [${view.shape}]`);
}
