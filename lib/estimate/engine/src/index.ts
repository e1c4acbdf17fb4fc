/** Estimates over uncertain quantities: exact where mathematics allows, and sampled where not. */

export { tailMean, valueOfInformation } from "./decisions/answers.js";
export type { Estimate, Summary } from "./estimate.js";
export { type Estimator, estimate, estimator } from "./estimator.js";
export type { Distribution } from "./exact/distribution.js";
export { type Exact, exactly } from "./exact/exactly.js";
export { hasPointMass } from "./exact/point-masses.js";
export { type Family, type Law, lawOf } from "./families/law.js";
export type { FamilyName } from "./families/named.js";
export { given } from "./given.js";
export { bounds } from "./graph/bounds.js";
export type { Correlations } from "./graph/copula.js";
export {
  abs,
  acos,
  asin,
  atan,
  ceil,
  cos,
  floor,
  round,
  sin,
  sqrt,
  tan,
} from "./graph/functions.js";
export { type Model, model } from "./graph/model.js";
export {
  deserialize,
  loadNumber,
  type Saved,
  type SavedNode,
  type SavedNumber,
  saveNumber,
  serialize,
} from "./graph/serialize.js";
export { FEWEST_PAIRED, holdsSamples } from "./graph/sets.js";
export {
  and,
  choose,
  equal,
  greater,
  greaterOrEqual,
  isTruth,
  less,
  lessOrEqual,
  not,
  or,
} from "./graph/truth.js";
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
} from "./graph/value.js";
export { postOrder, walk } from "./graph/walk.js";
export { interruptible } from "./interrupt.js";
export { type LongRun, longRun, MAX_SKETCHED, needsLongRun, type Progress } from "./long-run.js";
export { checkedOptions, MAX_STORED, MAX_THREADS, type Options } from "./options.js";
export { MAX_SAMPLES, samples } from "./sampling/samples.js";
export { drawOnce } from "./sampling/single.js";
export { type Share, sensitivity } from "./sensitivity.js";
export { rankOf } from "@ogive/core-ranking";
