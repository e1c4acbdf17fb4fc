import type { Span } from "../errors.js";
import { describe } from "../values/text.js";
import {
  Domain,
  Fn,
  isList,
  isOrdered,
  type Parameter,
  untagged,
  type Value,
} from "../values/value.js";
import type { Context } from "./context.js";
import { release } from "./memory.js";
import type { Code } from "./scope.js";

/** What all the closures of one lambda share. */
export interface Template {
  name: string;
  body: Code;
  /** Where the body's text is. That text is how a function is saved. */
  span: Span;
  parameterNames: readonly string[];
  capturedNames: readonly string[];
  context: Context;
}

/** A function that a model defines, with the values that it captured. */
export class Closure extends Fn {
  constructor(
    readonly template: Template,
    readonly parameters: readonly Parameter[],
    readonly captured: readonly Value[],
  ) {
    super();
  }

  get name(): string {
    return this.template.name;
  }

  accepts(count: number): boolean {
    return count === this.parameters.length;
  }

  call(args: Value[]): Value {
    const { parameters, template } = this;
    if (args.length !== parameters.length) throw this.wrongCount(args.length);
    for (let i = 0; i < args.length; i++) {
      if (parameters[i].domain) checkDomain(parameters[i], args[i]);
    }
    const { budget } = template.context;
    const mark = budget.held;
    budget.enter();
    const result = template.body(args, this.captured);
    budget.depth--;
    if (budget.held !== mark) release(budget, mark, result);
    return result;
  }

  /** A body writes only past its parameters and keeps nothing of its slots, so they can be reused. */
  override repeated(count: number, context: Context): (args: Value[]) => Value {
    if (!this.accepts(count) || this.parameters.some(({ domain }) => domain)) {
      return super.repeated(count, context);
    }
    const { captured } = this;
    const {
      body,
      context: { budget },
    } = this.template;
    return (args) => {
      const mark = budget.held;
      budget.enter();
      const result = body(args, captured);
      budget.depth--;
      if (budget.held !== mark) release(budget, mark, result);
      return result;
    };
  }

  private wrongCount(count: number): TypeError {
    const { length } = this.parameters;
    const takes = `${length} argument${length === 1 ? "" : "s"}`;
    return new TypeError(`${this.name || "this function"} takes ${takes}, not ${count}`);
  }
}

function checkDomain({ name, domain }: Parameter, value: Value): void {
  if (!domain || domain.has(untagged(value))) return;
  const range = `${describe(domain.min)} to ${describe(domain.max)}`;
  throw new RangeError(`${name} must be in its domain, from ${range}, not ${describe(value)}`);
}

/** The domain that a parameter's annotation stands for. */
export function domainOf(annotation: Value): Domain {
  const value = untagged(annotation);
  if (value instanceof Domain) return value;
  const ends = isList(value) ? value.map(untagged) : [];
  if (ends.length === 2 && ends.every(isOrdered)) return new Domain(ends[0], ends[1]);
  throw new TypeError(`a domain is a list of two numbers or two dates, not ${describe(value)}`);
}
