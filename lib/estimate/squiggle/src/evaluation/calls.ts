// The closures that call a function, for the compiler.
import { Dist } from "../distributions/dist.js";
import { located, type Span, SquiggleError } from "../errors.js";
import { describe } from "../values/text.js";
import { Fn, untagged, type Value } from "../values/value.js";
import type { Context, Site } from "./context.js";
import { noteCall, type Written } from "./fresh-draws.js";
import type { Library, Native } from "./library.js";
import { wordsOf } from "./memory.js";
import type { Code } from "./scope.js";

/** The characters of a key that a loop might make, such as "year 2030". */
const SHORT_TEXT = 24;

export function evaluateAll(codes: Code[], slots: Value[], captured: readonly Value[]): Value[] {
  // An array that grows from nothing takes room for 17 items, and a literal only for its own.
  if (codes.length === 1) return [codes[0](slots, captured)];
  if (codes.length === 2) return [codes[0](slots, captured), codes[1](slots, captured)];
  const values: Value[] = [];
  for (let i = 0; i < codes.length; i++) values.push(codes[i](slots, captured));
  return values;
}

/** Counts a value against the budget, each time that this place makes one. */
export function charger({ budget }: Context, span: Span, words: number): (made: Value) => Value {
  return (made) => {
    try {
      budget.allocate(words);
      return made;
    } catch (error) {
      throw located(error, span);
    }
  };
}

export class Calls {
  /** @param siteOf - gives a place the label of the name that is being bound */
  constructor(
    private readonly context: Context,
    private readonly library: Library,
    private readonly siteOf: (span: Span) => Site,
  ) {}

  /** Calls functions from one place in the source. */
  private caller(span: Span, operands: Written[]): (fn: Fn, args: Value[]) => Value {
    const { context } = this;
    const site = this.siteOf(span);
    return (fn, args) => {
      try {
        context.site = site;
        const result = fn.call(args, context);
        if (result instanceof Dist) noteCall(result, fn, args, operands, site, context);
        return result;
      } catch (error) {
        throw located(error, site);
      }
    };
  }

  call(callee: Code, args: Code[], span: Span, operands: Written[], mayMultiply: boolean): Code {
    const invoke = this.caller(span, operands);
    const multiply = mayMultiply && this.caller(span, []);
    return (slots, captured) => {
      const fn = untagged(callee(slots, captured));
      const values = evaluateAll(args, slots, captured);
      if (fn instanceof Fn) return invoke(fn, values);
      if (multiply && fn instanceof Dist)
        return multiply(this.library.builtin("multiply"), [fn, values[0]]);
      throw new SquiggleError(`${describe(fn)} is not a function`, span);
    };
  }

  builtinOfTwo(fn: Native, span: Span, operands: Written[]): (a: Value, b: Value) => Value {
    const [invoke, scalar] = [this.caller(span, operands), fn.scalar(2)];
    return (a, b) =>
      scalar && typeof a === "number" && typeof b === "number" ? scalar(a, b) : invoke(fn, [a, b]);
  }

  /** `+` with a short cut for a text such as a key, which is counted at the most that it may take. */
  withShortTexts(add: (a: Value, b: Value) => Value, span: Span): typeof add {
    const charge = charger(this.context, span, wordsOf(" ".repeat(SHORT_TEXT)));
    return (a, b) => {
      const text = typeof a === "string" && typeof b === "number" && a.length < SHORT_TEXT && a + b;
      return text && text.length <= SHORT_TEXT ? charge(text) : add(a, b);
    };
  }

  /** A call whose function is known, so that numbers can skip the search for a signature. */
  builtinCall(fn: Native, args: Code[], span: Span, operands: Written[]): Code {
    const [first, second] = args;
    if (args.length === 2) {
      const apply = this.builtinOfTwo(fn, span, operands);
      return (slots, captured) => apply(first(slots, captured), second(slots, captured));
    }
    const [invoke, scalar] = [this.caller(span, operands), args.length === 1 && fn.scalar(1)];
    if (!scalar) return (slots, captured) => invoke(fn, evaluateAll(args, slots, captured));
    return (slots, captured) => {
      const x = first(slots, captured);
      return typeof x === "number" ? scalar(x) : invoke(fn, [x]);
    };
  }
}
