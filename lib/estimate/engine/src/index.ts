/** Estimates over uncertain quantities: exact where mathematics allows, and sampled where not. */
export type { Distribution } from "./distribution.js";
export type { Estimate, Summary } from "./estimate.js";
export { type Estimator, estimate, estimator, type Options } from "./estimator.js";
export { type Exact, exactly } from "./exact.js";
export type { FamilyName } from "./families.js";
export { walk } from "./graph.js";
export { type Family, type Law, lawOf } from "./law.js";
export { type Model, model } from "./model.js";
export { MAX_SAMPLES, samples } from "./samples.js";
export { type Share, sensitivity } from "./sensitivity.js";
export { deserialize, type Saved, type SavedNode, serialize } from "./serialize.js";
export {
  add,
  constant,
  divide,
  exp,
  fromSamples,
  log,
  multiply,
  type Operand,
  power,
  subtract,
  type Value,
  type ValueOf,
} from "./value.js";
