import type { Dist } from "../distributions/dist.js";
import type { Context } from "../evaluation/context.js";

/** A value with no tags on it. */
export type Bare =
  number | string | boolean | List | Dict | Dist | Fn | Instant | Duration | Domain | Display;

/** Any value of the language. None is ever changed once it is made. */
export type Value = Bare | Tagged;

/** A list of Squiggle's values. */
export type List = readonly Value[];

/** Whether a value is a list with no tags. */
export const isList = (value: Value): value is List => Array.isArray(value);

/** A dict. It is a Map, so that it keeps its order and no key can reach a prototype. */
export class Dict extends Map<string, Value> {
  readonly type = "dict";

  toJSON(): Record<string, Value> {
    return Object.fromEntries(this);
  }
}

/** A dict of those fields that are present. */
export function dictOf(fields: Readonly<Record<string, Value | undefined>>): Dict {
  const dict = new Dict();
  for (const [key, value] of Object.entries(fields)) if (value !== undefined) dict.set(key, value);
  return dict;
}

/** The furthest that a date can be from 1970, in milliseconds. */
const LAST_DATE = 8.64e15;

/** A date, as milliseconds since 1970 in UTC. */
export class Instant {
  readonly type = "date";

  constructor(readonly ms: number) {
    if (!(Math.abs(ms) <= LAST_DATE)) throw new RangeError("the date is out of range");
  }

  toJSON(): Record<string, Value> {
    return { type: this.type, iso: new Date(this.ms).toISOString() };
  }
}

/** The milliseconds in each unit of time, longest first. */
export const MILLISECONDS = {
  years: 31_557_600_000,
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
} as const;

/** A length of time, in milliseconds. */
export class Duration {
  readonly type = "duration";

  constructor(readonly ms: number) {}

  toJSON(): Record<string, Value> {
    return { type: this.type, milliseconds: this.ms };
  }
}

/** The numbers or dates that a parameter accepts, with both ends. */
export class Domain {
  readonly type = "domain";

  constructor(
    readonly min: number | Instant,
    readonly max: number | Instant,
  ) {
    if (typeof min !== typeof max || !(magnitude(min) < magnitude(max))) {
      throw new RangeError("a domain needs two numbers or two dates, the lower first");
    }
  }

  has(value: Bare): boolean {
    if (!isOrdered(value) || typeof value !== typeof this.min) return false;
    return magnitude(value) >= magnitude(this.min) && magnitude(value) <= magnitude(this.max);
  }

  toJSON(): Record<string, Value> {
    return { type: this.type, min: this.min, max: this.max };
  }
}

export const isOrdered = (value: Value): value is number | Instant =>
  typeof value === "number" || value instanceof Instant;

export const magnitude = (x: number | Instant | Duration): number =>
  typeof x === "number" ? x : x.ms;

export const DISPLAY_TYPES = [
  "plot",
  "scale",
  "table",
  "calculator",
  "input",
  "specification",
] as const;

/** Something for a viewer to draw. `kind` names the builtin that made it, such as `dist` or `log`. */
export class Display {
  constructor(
    readonly type: (typeof DISPLAY_TYPES)[number],
    readonly kind: string,
    readonly fields: Dict,
  ) {}

  toJSON(): Record<string, Value> {
    return { type: this.type, kind: this.kind, ...this.fields.toJSON() };
  }
}

/** A function's parameter. */
export interface Parameter {
  name: string;
  domain?: Domain;
}

/** A function: a builtin, or one that a model defines. */
export abstract class Fn {
  readonly type = "function";
  abstract readonly name: string;
  abstract readonly parameters: readonly Parameter[];

  abstract accepts(count: number): boolean;

  /** The function may keep and change `args`. */
  abstract call(args: Value[], context: Context): Value;

  /** The function for a loop that refills the first `count` places of one array. */
  repeated(count: number, context: Context): (args: Value[]) => Value {
    return (args) => this.call(args.slice(0, count), context);
  }

  toJSON(): Record<string, Value> {
    const parameters = this.parameters.map(({ name }) => name);
    return { type: this.type, name: this.name, parameters };
  }
}

/** What stands for a bare value, and gives it to `untagged`. */
export abstract class Wrapper {
  readonly type = "tagged";
  abstract readonly value: Bare;
  abstract readonly tags: Dict;

  toJSON(): unknown {
    const { value } = this;
    return typeof value === "object" && !isList(value) ? value.toJSON() : value;
  }
}

/** A value with tags, such as its name and format. Operations see only the value. */
export class Tagged extends Wrapper {
  constructor(
    readonly value: Bare,
    readonly tags: Dict,
  ) {
    super();
  }
}

/** The value without its tags. */
export const untagged = (value: Value): Bare =>
  typeof value === "object" && value instanceof Wrapper ? value.value : value;

/** Like `untagged`, but it leaves a draft in its pieces. */
export const withoutTags = (value: Value): Value =>
  typeof value === "object" && value instanceof Tagged ? value.value : value;

/** The items, keys or characters of a value, or else 0. It does not assemble a draft. */
export function sizeOf(tagged: Value): number {
  if (typeof tagged !== "object") return typeof tagged === "string" ? tagged.length : 0;
  if (isList(tagged)) return tagged.length;
  if (tagged instanceof Dict) return tagged.size;
  if (tagged instanceof Tagged) return sizeOf(tagged.value);
  return "size" in tagged ? (tagged.size as number) : 0;
}

/** A value's tags, which may be none. */
export const tagsOf = (value: Value): Dict => (value instanceof Tagged ? value.tags : new Dict());

export function withTag(value: Value, key: string, tag: Value): Tagged {
  return new Tagged(untagged(value), new Dict(tagsOf(value)).set(key, tag));
}

const TYPE_NAMES = {
  number: "Number",
  string: "String",
  boolean: "Boolean",
  dict: "Dictionary",
  distribution: "Distribution",
  function: "Function",
  date: "Date",
  duration: "Time Duration",
  domain: "Domain",
  plot: "Plot",
  scale: "Scale",
  table: "Table Chart",
  calculator: "Calculator",
  input: "Input",
  specification: "Specification",
};

export function typeName(tagged: Value): string {
  const value = untagged(tagged);
  if (isList(value)) return "List";
  return TYPE_NAMES[typeof value === "object" ? value.type : (typeof value as "number")];
}
