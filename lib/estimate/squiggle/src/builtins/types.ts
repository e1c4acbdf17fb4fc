// The types of builtins' parameters. Each both names itself and reads an argument.
import { Dist } from "../distributions/dist.js";
import { DictDraft, type Mapping } from "../drafts/dict.js";
import { ListDraft, type Sequence } from "../drafts/list.js";
import {
  Dict,
  Display,
  Duration,
  Fn,
  Instant,
  isList,
  type List,
  untagged,
  type Value,
  withoutTags,
} from "../values/value.js";

export interface Type<T> {
  name: string;
  /** The argument as the builtin wants it, or undefined if it is not of this type. */
  read(value: Value): T | undefined;
  isOptional?: boolean;
  /** What `typeof` gives for every value that it reads, if that is known. */
  kind?: string;
}

export type Read<Types> = { [K in keyof Types]: Types[K] extends Type<infer T> ? T : never };

function simple<T extends Value>(
  name: string,
  test: (value: Value) => value is T,
  kind: string = "object",
): Type<T> {
  return {
    name,
    kind,
    read(tagged) {
      const value = withoutTags(tagged);
      return test(value) ? value : undefined;
    },
  };
}

/** A type that also takes a draft, and assembles it. */
function whole<T extends Value>(name: string, test: (value: Value) => value is T): Type<T> {
  return {
    name,
    kind: "object",
    read(tagged) {
      if (test(tagged)) return tagged;
      const value = untagged(tagged);
      return test(value) ? value : undefined;
    },
  };
}

/** Keeps the argument's tags. */
export const any: Type<Value> = { name: "Any", read: (value) => value };
export const number = simple("Number", (x) => typeof x === "number", "number");
export const integer = simple("Integer", (x): x is number => Number.isInteger(x), "number");
export const count = simple(
  "Count",
  (x): x is number => Number.isInteger(x) && (x as number) >= 0,
  "number",
);
export const string = simple("String", (x) => typeof x === "string", "string");
export const boolean = simple("Boolean", (x) => typeof x === "boolean", "boolean");
export const list: Type<List> = whole("List", isList);
export const dict = whole("Dict", (x) => x instanceof Dict);
export const dist = simple("Dist", (x) => x instanceof Dist);
export const date = simple("Date", (x) => x instanceof Instant);
export const duration = simple("Duration", (x) => x instanceof Duration);
export const anyFn = simple("Function", (x) => x instanceof Fn);

/** A list or a dict for a builtin that needs little of it, and so leaves a draft in its pieces. */
export const sequence: Type<Sequence> = {
  name: list.name,
  read: (value) => (isList(value) || value instanceof ListDraft ? value : list.read(value)),
};
export const mapping: Type<Mapping> = {
  name: dict.name,
  read: (value) => (value instanceof DictDraft ? value : dict.read(value)),
};

/** A function that can take these parameters. The last is optional if it ends in `?`. */
export function fn(...parameters: string[]): Type<Fn> {
  const most = parameters.length;
  const least = parameters.at(-1)?.endsWith("?") ? most - 1 : most;
  const fits = (x: Value): x is Fn => x instanceof Fn && (x.accepts(least) || x.accepts(most));
  return simple(`Function(${parameters.join(", ")})`, fits);
}

export function display(type: Display["type"]): Type<Display> {
  const name = type[0].toUpperCase() + type.slice(1);
  return simple(name, (x): x is Display => x instanceof Display && x.type === type);
}

export function optional<T>(type: Type<T>): Type<T | undefined> {
  return { ...type, isOptional: true };
}

export function either<A, B>(a: Type<A>, b: Type<B>): Type<A | B> {
  return { name: `${a.name}|${b.name}`, read: (value) => a.read(value) ?? b.read(value) };
}

export function listOf<T>(item: Type<T>): Type<T[]> {
  return {
    name: `List(${item.name})`,
    kind: "object",
    read(value) {
      const items = list.read(value)?.slice() as unknown[] | undefined;
      if (!items) return undefined;
      for (let i = 0; i < items.length; i++) {
        const read = item.read(items[i] as Value);
        if (read === undefined) return undefined;
        items[i] = read;
      }
      return items as T[];
    },
  };
}

export function pair<A, B>(first: Type<A>, second: Type<B>): Type<[A, B]> {
  return {
    name: `[${first.name}, ${second.name}]`,
    read(value) {
      const items = list.read(value);
      if (items?.length !== 2) return undefined;
      const [a, b] = [first.read(items[0]), second.read(items[1])];
      return a === undefined || b === undefined ? undefined : [a, b];
    },
  };
}

export const labelled = (name: string, type: Type<unknown>): string =>
  `${name}${type.isOptional ? "?" : ""}: ${type.name}`;

/** A dict with these fields. Any others are ignored. */
export function record<F extends Record<string, Type<unknown>>>(fields: F): Type<Read<F>> {
  const entries = Object.entries(fields);
  return {
    name: `{${entries.map(([key, type]) => labelled(key, type)).join(", ")}}`,
    read(value) {
      const given = dict.read(value);
      if (!given) return undefined;
      const result: Record<string, unknown> = {};
      for (const [key, type] of entries) {
        const field = given.get(key);
        if (field === undefined && type.isOptional) continue;
        result[key] = field === undefined ? undefined : type.read(field);
        if (result[key] === undefined) return undefined;
      }
      return result as Read<F>;
    },
  };
}

export const numbers = listOf(number);
export const quantity = either(dist, number);
export const quantities = listOf(quantity);
