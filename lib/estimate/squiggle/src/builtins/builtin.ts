// A builtin is declared once. Its checks, its errors, completion and the reference all come from that.
import { Dist, NODE_WORDS } from "../distributions/dist.js";
import type { Context } from "../evaluation/context.js";
import { Native, type Scalar } from "../evaluation/library.js";
import { wordsOf } from "../evaluation/memory.js";
import { checkLength } from "../limits.js";
import { describe } from "../values/text.js";
import { isList, type Parameter, sizeOf, type Value, withoutTags } from "../values/value.js";
import { labelled, number, type Read, type Type } from "./types.js";

export interface Signature {
  names: string[];
  types: readonly Type<unknown>[];
  returns: string;
  /** Whether the one parameter is a list of all the arguments. */
  isVariadic: boolean;
  apply(args: never, context: Context): Value;
  /** The same function, for arguments that are known to be numbers. It never throws. */
  scalar?: Scalar;
}

export interface Declaration {
  /** Such as `List.upTo`. Brackets mark a namespace that may be left out: `[List.]map`. */
  name: string;
  doc: string;
  /** Code, then `//` and its result. There, `~1.23` is a number that rounds to those digits. */
  example: string;
  signatures: Signature[];
  isDecorator?: boolean;
  /** The value, if this is a constant rather than a function. */
  value?: Value;
}

export function declare(
  name: string,
  doc: string,
  example: string,
  ...signatures: Signature[]
): Declaration {
  return { name, doc, example, signatures };
}

export function constant(name: string, doc: string, example: string, value: Value): Declaration {
  return { ...declare(name, doc, example), value };
}

/**
 * One way to call a builtin.
 *
 * @param shape - the parameters' names and the result's type: `low, high => List(Number)`
 * @param types - the parameters' types
 * @param apply - what it does with arguments of those types
 */
export function on<const Types extends readonly Type<unknown>[]>(
  shape: string,
  types: Types,
  apply: (args: Read<Types>, context: Context) => Value,
): Signature {
  const [parameters, returns] = shape.split(/ ?=> /);
  const names = parameters ? parameters.split(", ") : [];
  return { names, types, returns, isVariadic: shape.startsWith("..."), apply };
}

/** A signature whose parameters are all numbers. */
export function onNumbers(shape: string, scalar: Scalar): Signature {
  const types = shape.split(",").map(() => number);
  return { ...on(shape, types, (args) => scalar(...args)), scalar };
}

export function signatureText(name: string, { names, types, returns }: Signature): string {
  return `${name}(${types.map((type, i) => labelled(names[i], type)).join(", ")}) => ${returns}`;
}

function takes({ types, isVariadic }: Signature, count: number): boolean {
  if (isVariadic) return count > 0;
  return count === types.length || (count < types.length && types[count].isOptional === true);
}

/** The arguments as a signature wants them. Most stay as they are, and then are not copied. */
function match({ types, isVariadic }: Signature, given: Value[]): unknown[] | undefined {
  const args = isVariadic ? [given] : given;
  let read: unknown[] = args;
  for (let i = 0; i < args.length; i++) {
    const arg = types[i].read(args[i]);
    if (arg === undefined) return undefined;
    if (arg === args[i]) continue;
    if (read === args) read = args.slice();
    read[i] = arg;
  }
  return read;
}

/** What `typeof` can give for a value. */
const KINDS = ["number", "string", "boolean", "object"];

const kindOf = (value: Value): number =>
  typeof value === "number"
    ? 0
    : typeof value === "string"
      ? 1
      : typeof value === "boolean"
        ? 2
        : 3;

/** About how much work a builtin has with an argument. */
function workFor(arg: Value): number {
  if (typeof arg !== "object" || isList(arg)) return sizeOf(arg);
  return withoutTags(arg) instanceof Dist ? NODE_WORDS : sizeOf(arg);
}

/** A function of the library. Its signatures are tried in order. */
export class Builtin extends Native {
  readonly signatures: Signature[] = [];
  /** By the number of arguments and the kind of the first. */
  private readonly candidates: Signature[][] = [];

  constructor(
    readonly name: string,
    readonly isDecorator: boolean,
  ) {
    super();
  }

  get parameters(): Parameter[] {
    return this.signatures[0].names.map((name) => ({ name }));
  }

  accepts(count: number): boolean {
    return this.signatures.some((signature) => takes(signature, count));
  }

  scalar(count: number): Scalar | undefined {
    return this.signatures.find(({ scalar, types }) => scalar && types.length === count)?.scalar;
  }

  /** The signatures that the number of arguments, and the kind of the first, do not rule out. */
  private candidatesFor(args: Value[]): Signature[] {
    const kind = args.length > 0 ? kindOf(withoutTags(args[0])) : 0;
    return (this.candidates[args.length * KINDS.length + kind] ??= this.signatures.filter(
      (each) =>
        takes(each, args.length) &&
        (args.length === 0 ||
          each.isVariadic ||
          (each.types[0].kind ?? KINDS[kind]) === KINDS[kind]),
    ));
  }

  call(args: Value[], context: Context): Value {
    const { budget, site } = context;
    let work = args.length;
    for (let i = 0; i < args.length; i++) work += workFor(args[i]);
    budget.work(work);
    const candidates = this.candidatesFor(args);
    for (let i = 0; i < candidates.length; i++) {
      const signature = candidates[i];
      const read = match(signature, args);
      if (!read) continue;
      const result = signature.apply(read as never, context);
      if (typeof result !== "number") {
        checkLength(sizeOf(result));
        budget.allocate(wordsOf(result));
      }
      // A callback's own calls must not change where its caller's results come from.
      context.site = site;
      return result;
    }
    throw this.mismatch(args);
  }

  private mismatch(args: Value[]): TypeError {
    const close = this.signatures.filter((signature) => takes(signature, args.length));
    const lines = (close.length > 0 ? close : this.signatures).map(
      (signature) => `\n    ${signatureText(this.name, signature)}`,
    );
    const given = args.slice(0, 10).map(describe).join(", ");
    return new TypeError(`${this.name} cannot take (${given}). It takes:${lines.join("")}`);
  }
}

/** A callback's result, which must be of this type. */
export function returned<T>(type: Type<T>, value: Value): T {
  const result = type.read(value);
  if (result !== undefined) return result;
  throw new TypeError(`the function must return a ${type.name}, not ${describe(value)}`);
}
