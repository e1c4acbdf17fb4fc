import { pickOptions, unlessIndex } from "@ogive/core-domain/lenient";
import { library } from "./builtins/registry.js";
import { Dist } from "./distributions/dist.js";
import { LimitError, located, type Span } from "./errors.js";
import { Closure } from "./evaluation/closure.js";
import { Context, type Settings } from "./evaluation/context.js";
import { evaluate, type Load } from "./evaluation/modules.js";
import { type Formula, overridesOf } from "./evaluation/overrides.js";
import { sourceOf } from "./syntax/tokens.js";
import type { HostValue } from "./values/from-host.js";
import { summarize } from "./values/plain.js";
import type { Dict, Fn, Value } from "./values/value.js";
import type { Warning } from "./warnings.js";

export interface Options extends Settings {
  /** Gives the text of an imported module. Without it, a model cannot import. */
  load?: Load;
  /** What errors call the model, and what `load` gets as `from`: "model" by default. */
  name?: string;
  /** Values, or an `expression`, in place of what the model binds these names to. */
  bindings?: Readonly<Record<string, HostValue | Formula | undefined>>;
}

/** Values by name, in the model's order. It has no prototype. */
export type Bindings = Record<string, Value>;

const bindingsOf = (dict: Dict): Bindings => Object.setPrototypeOf(dict.toJSON(), null);

/** What a model has computed. Its distributions are sampled when they are first asked about. */
export class Run {
  /** The final expression's value, if there is one. */
  readonly result: Value | undefined;
  readonly bindings: Bindings;
  readonly exports: Bindings;
  readonly #context: Context;
  readonly #ending: Span;

  constructor(source: string, options: Options, context: Context) {
    if (typeof source !== "string")
      throw new TypeError(`source must be a string, not ${typeof source}`);
    const { name = "model", load, bindings = {} } = options;
    const overrides = overridesOf(bindings);
    const module = context.task(() =>
      evaluate(sourceOf(name, source), context, library, load, overrides),
    );
    this.result = module.result;
    this.bindings = bindingsOf(module.bindings);
    this.exports = bindingsOf(module.exports);
    this.#context = context;
    this.#ending = module.ending;
  }

  /** The warnings so far. A later question, call or `evaluate` may add to them. */
  get warnings(): Warning[] {
    return this.#context.warnings.all;
  }

  /** Runs more text beside this model, such as a calculator's input, so that their values can meet. */
  evaluate(source: string, options: Pick<Options, "name" | "load"> = {}): Run {
    const picked = pickOptions(unlessIndex(options), ["name", "load"]);
    return this.#context.aside(() => new Run(source, picked, this.#context));
  }

  /** Puts all the calls and questions that `ask` makes under one time limit, rather than one each. */
  task<T>(ask: () => T): T {
    try {
      return this.#context.task(ask);
    } catch (error) {
      throw error instanceof LimitError ? located(error, this.#ending) : error;
    }
  }

  /** Samples the distributions in a value together, which is faster than asking about each. */
  summarize(value: Value): void {
    this.task(() => summarize(value));
  }

  toJSON(): { result: Value | undefined; bindings: Bindings; warnings?: Warning[] } {
    const { result, bindings } = this;
    this.summarize([...Object.values(bindings), result ?? 0]);
    const { warnings } = this;
    return { result, bindings, ...(warnings.length > 0 && { warnings }) };
  }
}

/**
 * Runs a Squiggle model. `JSON.stringify` of what it returns is a summary of the result and the bindings.
 *
 * @param source - the model's text
 * @param options - `samples`, 10,000 by default; `seed`; `load`, for imports; `timeLimit`; `log`; `name`;
 * `bindings`, which replace the model's own definitions
 * @throws a SquiggleError, with `line` and `column`, for a fault in the model
 * @throws a RangeError for a name in `bindings` that the model lacks
 * @example
 * const { result, bindings } = run("people = 2M\nshare = 1% to 4%\npeople * share");
 * bindings.people; // => 2000000
 * result.quantile(0.5); // => ~40000.000
 */
export function run(source: string, options: Options = {}): Run {
  const known = ["samples", "seed", "timeLimit", "log", "load", "name", "bindings"];
  const picked = pickOptions(unlessIndex(options), known);
  return new Run(source, picked, new Context(picked));
}

/**
 * Calls a function value after its run, with a new time limit.
 *
 * @example
 * call(run("k = 3; {|x| k * x}").result, [2]); // => 6
 */
export function call(fn: Fn, args: readonly Value[]): Value {
  const owner = fn instanceof Closure ? fn.template : args.find((arg) => arg instanceof Dist);
  const context = owner?.context ?? new Context();
  return context.aside(() => fn.call([...args], context));
}
