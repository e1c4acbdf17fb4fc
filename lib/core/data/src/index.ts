/** Reads data as users hold them: arrays, nested arrays, ndarrays, Arrow vectors and iterables. */
export { commonShape, stretched } from "./broadcast.js";
export {
  type Accessor,
  type Collection,
  type Container,
  type DataLike,
  isContainer,
  isData,
  isNdArray,
  isTyped,
  type List,
  type NdArrayLike,
} from "./containers.js";
export { type Datum, type NumberLike, toNumber } from "./element.js";
export { itemsOf, rowsByLabel } from "./items.js";
export { viewOf } from "./read.js";
export { containerOf, type NdArray, type NestedArray } from "./result.js";
export { datumOf, pairedViews, readData, valuesOf, variableOf } from "./sample.js";
export { flat, forEachIndex, type Kind, rowMajor, sizeOf, type View } from "./view.js";
