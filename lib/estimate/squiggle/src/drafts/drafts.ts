import type { Budget } from "../evaluation/budget.js";
import type { Context } from "../evaluation/context.js";
import { wordsOf } from "../evaluation/memory.js";
import { Dict, Display, isList, sizeOf, Tagged, type Value } from "../values/value.js";
import { type Assembler, Draft, type Whole } from "./draft.js";

/** A smaller list or dict is quicker to copy than to keep in pieces. */
const WORTH_A_DRAFT = 256;

/** A run's drafts. They exist only inside loops, so neither the host nor a saved value meets one. */
export class Drafts implements Assembler {
  private loops = 0;
  private areInUse = false;
  /** Only one whole is remembered, since the budget does not count it for long. */
  private latest: [Draft, Whole] | undefined;
  /** Large values that are known to hold no draft, so that many loops can share one. */
  private readonly settled = new WeakSet<object>();

  constructor(readonly budget: Budget) {}

  /** Whether a change to this value should give a draft. */
  suit(value: Whole | Draft): boolean {
    const suits = value instanceof Draft || (this.loops > 0 && wordsOf(value) > WORTH_A_DRAFT);
    this.areInUse ||= suits;
    return suits;
  }

  /** Counts a new piece or whole against the budget. */
  charged<T extends Whole>(made: T): T {
    this.budget.allocate(wordsOf(made));
    return made;
  }

  wholeOf(draft: Draft): Whole {
    if (this.latest?.[0] !== draft) this.latest = [draft, this.charged(draft.assemble())];
    return this.latest[1];
  }

  /** Runs a loop. The outermost one gives a value with no draft in it. */
  loop(run: () => Value): Value {
    this.loops++;
    try {
      const result = run();
      return this.loops === 1 && this.areInUse ? this.settle(result) : result;
    } finally {
      if (--this.loops === 0) {
        this.areInUse = false;
        this.latest = undefined;
      }
    }
  }

  /** Replaces each draft in a value by its whole. It does so in place, as the two are equal. */
  private settle(root: Value): Value {
    const wholes = new Map<Draft, Whole>();
    const found = new Set<Value>();
    const visit = (value: Value): Value => {
      if (value instanceof Draft) {
        const whole = wholes.get(value) ?? value.value;
        wholes.set(value, whole);
        return visit(whole);
      }
      if (typeof value === "object" && !this.settled.has(value)) found.add(value);
      return value;
    };
    const result = visit(root);
    for (const value of found) {
      this.budget.work(1 + sizeOf(value));
      replaceParts(value, visit);
      if (wordsOf(value) > WORTH_A_DRAFT) this.settled.add(value as object);
    }
    return result;
  }
}

const byRun = new WeakMap<Context, Drafts>();

export function draftsOf(context: Context): Drafts {
  let drafts = byRun.get(context);
  if (!drafts) byRun.set(context, (drafts = new Drafts(context.budget)));
  return drafts;
}

function replaceParts(value: Value, replace: (part: Value) => Value): void {
  if (isList(value)) {
    value.forEach((part, i) => {
      if (replace(part) !== part) (value as Value[])[i] = replace(part);
    });
  } else if (value instanceof Dict) {
    for (const [key, part] of value) if (replace(part) !== part) value.set(key, replace(part));
  } else if (value instanceof Tagged) [value.value, value.tags].forEach(replace);
  else if (value instanceof Display) replace(value.fields);
  else if (typeof value === "object" && "captured" in value) replace(value.captured as Value[]);
}
