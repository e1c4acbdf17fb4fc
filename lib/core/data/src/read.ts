// Reads a container. Each element is read before any work starts, since a getter may call the library.
import {
  type Container,
  elementAt,
  isContainer,
  isList,
  isNdArray,
  isTyped,
  type List,
  type NdArrayLike,
} from "./containers.js";
import { toNumber } from "./element.js";
import {
  flat,
  forEachIndex,
  type Layout,
  plainArray,
  rowMajor,
  sizeOf,
  type View,
} from "./view.js";

/** Reads an element that is no container. */
type Convert = (element: unknown) => number;

const MAX_DIMENSIONS = 64;

/** The checked fields of the ndarray called `name`. */
export function layoutOf(name: string, x: NdArrayLike): Layout & { data: List<unknown> } {
  const [shape, strides] = [x.shape, x.strides ?? x.stride ?? []].map((each) => Array.from(each));
  const { data, offset = 0 } = x;
  const size = sizeOf(shape);
  let first = offset;
  let last = offset;
  shape.forEach((length, d) => {
    const span = (length - 1) * strides[d];
    if (span < 0) first += span;
    else last += span;
  });
  const isValid =
    isList(data) &&
    [offset, ...shape, ...strides].every(Number.isInteger) &&
    (size === 0 || (size > 0 && first >= 0 && last < data.length));
  if (!isValid) throw new RangeError(`${name} has a shape that leaves its data`);
  return { data, shape, strides, offset };
}

function fromNdArray(name: string, x: NdArrayLike, convert: Convert): View {
  const layout = layoutOf(name, x);
  const { data, shape } = layout;
  if (isTyped(data)) return { ...layout, data, kind: "ndarray" };
  const values = new Float64Array(sizeOf(shape));
  forEachIndex(layout, (index, rank) => (values[rank] = convert(elementAt(data, index))));
  return rowMajor(values, shape, "ndarray");
}

/** The shape that `x` has if it is not ragged. */
function shapeOf(x: unknown, depth: number): number[] {
  if (isNdArray(x)) return Array.from(x.shape);
  if (!isList(x)) return [];
  if (depth === MAX_DIMENSIONS)
    throw new RangeError(`arrays may be nested at most ${MAX_DIMENSIONS} deep`);
  return [x.length, ...(x.length > 0 ? shapeOf(elementAt(x, 0), depth + 1) : [])];
}

/** The view of the container called `name`. */
export function viewOf(name: string, x: Container, convert: Convert = toNumber): View {
  if (isTyped(x)) return rowMajor(x, [x.length], "typed");
  if (isNdArray(x)) return fromNdArray(name, x, convert);
  const ragged = (): never => {
    throw new RangeError(`${name} is ragged`);
  };
  const numberOf: Convert = (element) => (isContainer(element) ? ragged() : convert(element));
  const shape = shapeOf(x, 0);
  const [length, ...inner] = shape;
  const isPlain = Array.isArray(x);
  const values =
    isPlain && inner.length === 0 ? plainArray(sizeOf(shape)) : new Float64Array(sizeOf(shape));
  const size = sizeOf(inner);
  for (let i = 0; i < length; i++) {
    const element = isPlain ? x[i] : elementAt(x as List, i);
    if (inner.length === 0) values[i] = typeof element === "number" ? element : numberOf(element);
    else if (`${shapeOf(element, 1)}` !== `${inner}`) ragged();
    else (values as Float64Array).set(flat(viewOf(name, element as Container, convert)), i * size);
  }
  return rowMajor(values, shape, isPlain || inner.length > 0 ? "plain" : "typed");
}
