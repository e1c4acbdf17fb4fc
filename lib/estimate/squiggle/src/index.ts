/** Squiggle, a small functional language for estimates, with exact answers wherever they exist. */
export { printable } from "@ogive/estimate-text";
export { type Entry, reference } from "./builtins/registry.js";
export { pointMasses, shapeOf } from "./distributions/density.js";
export { Dist, type Form, type Summary } from "./distributions/dist.js";
export { jointSamples } from "./distributions/joint.js";
export { type Influence, sensitivity } from "./distributions/sensitivity.js";
export { LimitError, type Source, type Span, SquiggleError } from "./errors.js";
export type { Data, Load } from "./evaluation/modules.js";
export { expression, type Formula } from "./evaluation/overrides.js";
export { LIMITS } from "./limits.js";
export { type Bindings, call, type Options, type Run, run } from "./run.js";
export { deserialize } from "./serialization/deserialize.js";
export type { Saved, SavedNode } from "./serialization/format.js";
export { serialize } from "./serialization/serialize.js";
export { formatDate } from "./values/date-format.js";
export { formatValue, shortNumber } from "./values/format.js";
export type { HostValue } from "./values/from-host.js";
export { numberFormat } from "./values/number-format.js";
export { textOf } from "./values/text.js";
export {
  type Bare,
  Dict,
  Display,
  Domain,
  Duration,
  Fn,
  Instant,
  isList,
  type List,
  type Parameter,
  Tagged,
  tagsOf,
  untagged,
  type Value,
} from "./values/value.js";
export { Warning, type WarningCode } from "./warnings.js";
