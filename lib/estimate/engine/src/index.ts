/** Estimates over uncertain quantities: exact where mathematics allows, and sampled where not. */
export { bounds } from "./bounds.js";
export type { Distribution } from "./distribution.js";
export type { Estimate, Summary } from "./estimate.js";
export { type Estimator, estimate, estimator, holdsSamples, type Options } from "./estimator.js";
export { type Exact, exactly } from "./exact.js";
export type { FamilyName } from "./families.js";
export { walk } from "./graph.js";
export { interruptible } from "./interrupt.js";
export { type Family, type Law, lawOf } from "./law.js";
export { type Model, model } from "./model.js";
export { MAX_SAMPLES, samples } from "./samples.js";
export { type Share, sensitivity } from "./sensitivity.js";
export { deserialize, type Saved, type SavedNode, serialize } from "./serialize.js";
export { drawOnce } from "./single.js";
export {
  add,
  constant,
  divide,
  exp,
  fromSamples,
  log,
  maximum,
  minimum,
  multiply,
  type Operand,
  power,
  subtract,
  type Value,
  type ValueOf,
} from "./value.js";
