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
import { flat, forEachIndex, type Layout, rowMajor, sizeOf, type View } from "./view.js";

type Convert = (element: unknown) => number;

const MAX_DIMENSIONS = 64;

/** The checked fields of the ndarray called `name`. */
export function layoutOf(name: string, x: NdArrayLike): Layout & { data: List<unknown> } {
  const [shape, strides] = [x.shape, x.strides ?? x.stride ?? []].map((each) => Array.from(each));
  const { data, offset = 0 } = x;
  const size = sizeOf(shape);
  let [first, last] = [offset, offset];
  shape.forEach((length, d) => {
    const span = (length - 1) * strides[d];
    if (span < 0) first += span;
    else last += span;
  });
  const isValid =
    isList(data) &&
    [offset, ...shape, ...strides].every(Number.isInteger) &&
    (size === 0 || (size > 0 && first >= 0 && last < data.length));
  if (!isValid) throw new RangeError(`the shape and strides of ${name} leave its data`);
  return { data, shape, strides, offset };
}

function fromNdArray(name: string, x: NdArrayLike, convert: Convert): View {
  const { data, ...layout } = layoutOf(name, x);
  if (isTyped(data)) return { ...layout, data, kind: "ndarray" };
  const values = new Float64Array(sizeOf(layout.shape));
  forEachIndex(layout, (index, rank) => (values[rank] = convert(elementAt(data, index))));
  return rowMajor(values, layout.shape, "ndarray");
}

/** The shape that `x` has if it is not ragged. */
function shapeOf(x: unknown, depth: number): number[] {
  if (isNdArray(x)) return Array.from(x.shape);
  if (!isList(x)) return [];
  if (depth === MAX_DIMENSIONS) throw new RangeError(`arrays may be nested at most ${depth} deep`);
  return [x.length, ...(x.length > 0 ? shapeOf(elementAt(x, 0), depth + 1) : [])];
}

/**
 * The view of the container called `name`.
 *
 * @param convert - reads an element that is no container
 */
export function viewOf(name: string, x: Container, convert: Convert = toNumber): View {
  if (isTyped(x)) return rowMajor(x, [x.length], "typed");
  if (isNdArray(x)) return fromNdArray(name, x, convert);
  const ragged = (): never => {
    throw new RangeError(`${name} is ragged: its rows differ in shape`);
  };
  const numberOf: Convert = (element) => (isContainer(element) ? ragged() : convert(element));
  const shape = shapeOf(x, 0);
  const kind = Array.isArray(x) ? "plain" : "typed";
  if (shape.length === 1 && kind === "plain") {
    const values = [...(x as number[])];
    for (let i = 0; i < values.length; i++) {
      if (typeof values[i] !== "number") values[i] = numberOf(values[i]);
    }
    return rowMajor(values, shape, kind);
  }
  const values = new Float64Array(sizeOf(shape));
  const size = sizeOf(shape.slice(1));
  for (let i = 0; i < shape[0]; i++) {
    const element = elementAt(x as List, i);
    if (shape.length === 1) values[i] = numberOf(element);
    else if (`${shapeOf(element, 1)}` !== `${shape.slice(1)}`) ragged();
    else values.set(flat(viewOf(name, element as Container, convert)), i * size);
  }
  return rowMajor(values, shape, shape.length > 1 ? "plain" : kind);
}
