import { shortened } from "@ogive/estimate-text";
import { DictDraft, type Mapping } from "../drafts/dict.js";
import { ListDraft } from "../drafts/list.js";
import { suggestion } from "../errors.js";
import type { Operator } from "../syntax/tree.js";
import { describe } from "../values/text.js";
import {
  Dict,
  Display,
  Domain,
  dictOf,
  Fn,
  isList,
  untagged,
  type Value,
  withoutTags,
} from "../values/value.js";
import type { Code } from "./scope.js";

/** Applies an operator's builtin, which knows every type that the operator takes. */
type General = (a: Value, b: Value) => Value;

/**
 * An operator with a short cut for numbers. Each is written out: sharing one closure that calls the
 * operation would cost more than the operation does.
 */
export function binaryCode(operator: Operator, left: Code, right: Code, general: General): Code {
  switch (operator) {
    case "+":
      return (slots, captured) => {
        const a = left(slots, captured),
          b = right(slots, captured);
        return typeof a === "number" && typeof b === "number" ? a + b : general(a, b);
      };
    case "-":
      return (slots, captured) => {
        const a = left(slots, captured),
          b = right(slots, captured);
        return typeof a === "number" && typeof b === "number" ? a - b : general(a, b);
      };
    case "*":
      return (slots, captured) => {
        const a = left(slots, captured),
          b = right(slots, captured);
        return typeof a === "number" && typeof b === "number" ? a * b : general(a, b);
      };
    case "/":
      return (slots, captured) => {
        const a = left(slots, captured),
          b = right(slots, captured);
        return typeof a === "number" && typeof b === "number" ? a / b : general(a, b);
      };
    case "<":
      return (slots, captured) => {
        const a = left(slots, captured),
          b = right(slots, captured);
        return typeof a === "number" && typeof b === "number" ? a < b : general(a, b);
      };
    case ">":
      return (slots, captured) => {
        const a = left(slots, captured),
          b = right(slots, captured);
        return typeof a === "number" && typeof b === "number" ? a > b : general(a, b);
      };
    case "==":
      return (slots, captured) => {
        const a = left(slots, captured),
          b = right(slots, captured);
        return typeof a !== "object" && typeof b !== "object" ? a === b : general(a, b);
      };
    case "!=":
      return (slots, captured) => {
        const a = left(slots, captured),
          b = right(slots, captured);
        return typeof a !== "object" && typeof b !== "object" ? a !== b : general(a, b);
      };
    case "&&":
    case "||": {
      const decisive = operator === "||";
      return (slots, captured) => {
        const a = left(slots, captured);
        if (untagged(a) === decisive) return decisive;
        const b = right(slots, captured);
        return typeof a === "boolean" && typeof b === "boolean" ? b : general(a, b);
      };
    }
    default:
      return (slots, captured) => general(left(slots, captured), right(slots, captured));
  }
}

/** `container.key`, with a short cut for a plain dict. */
export function fieldCode(container: Code, key: string, general: General): Code {
  return (slots, captured) => {
    const from = container(slots, captured);
    return (from instanceof Dict ? from.get(key) : undefined) ?? general(from, key);
  };
}

/** `container[key]`, with a short cut for a plain dict or list. */
export function indexCode(container: Code, key: Code, general: General): Code {
  return (slots, captured) => {
    const from = container(slots, captured),
      at = key(slots, captured);
    if (typeof at === "number" && isList(from)) return from[at] ?? general(from, at);
    if (typeof at === "string" && from instanceof Dict) return from.get(at) ?? general(from, at);
    return general(from, at);
  };
}

function fieldsOf(value: Value): Mapping | undefined {
  if (value instanceof Dict || value instanceof DictDraft) return value;
  if (value instanceof Display) return value.fields;
  if (value instanceof Domain) return dictOf({ min: value.min, max: value.max });
  if (!(value instanceof Fn)) return undefined;
  return dictOf({
    parameters: value.parameters.map(({ name, domain }) => dictOf({ name, domain })),
  });
}

/** `container[key]`, and `container.key`. */
export function lookUp(taggedContainer: Value, taggedKey: Value): Value {
  const container = withoutTags(taggedContainer);
  const key = untagged(taggedKey);
  if ((isList(container) || container instanceof ListDraft) && typeof key === "number") {
    if (Number.isInteger(key) && key >= 0 && key < container.length)
      return container.at(key) as Value;
    throw new RangeError(`a list of length ${container.length} has no index ${key}`);
  }
  const fields = fieldsOf(container);
  if (!fields || typeof key !== "string") {
    throw new TypeError(`${describe(container)} cannot be indexed by ${describe(key)}`);
  }
  const value = fields.get(key);
  if (value !== undefined) return value;
  const hint = suggestion(key, (untagged(fields) as Dict).keys());
  throw new RangeError(`${describe(container)} has no key "${shortened(key)}"${hint}`);
}
