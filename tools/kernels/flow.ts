/** Branches and loops on conditions that differ from lane to lane. */
import { Carried, Loop, Node, Result, type Term } from "./graph.js";
import { all, apply, inside } from "./simplify.js";
import {
  Choice,
  choose,
  type Draw,
  type Flow,
  termOf,
  Underivable,
  type Value,
  type Variable,
} from "./values.js";

const MAX_DEPTH = 24;

/** Thrown to leave a branch that the kernel leaves to the scalar function. */
export class Rare extends Error {}

/** What tracing one side of a branch gave. */
interface Side {
  value: Value;
  /** Where all of these hold, the side met nothing rare. */
  usual: Term[];
  facts: Map<Term, boolean>;
  /** The variables as the side left them. */
  after: Value[];
}

export class LaneFlow implements Flow {
  path: Term[] = [];
  usual: Term[] = [];
  readonly draws: Draw[] = [];

  /** The same as `usual`, before that branch. */
  private usualBefore: Term[] = [];
  private facts = new Map<Term, boolean>();
  private depth = 0;

  /** `condition`, or its value if the branches that lead here settle it. */
  known(condition: Term): Term {
    return this.facts.get(condition) ?? condition;
  }

  private assume(condition: Term, holds: boolean): void {
    if (!(condition instanceof Node)) return;
    this.facts.set(condition, holds).set(apply("not", condition), !holds);
    const opposite = inside("not", condition);
    if (opposite !== undefined) this.assume(opposite, !holds);
    if (condition.kind !== "select") return;
    // `a && b` and `a || b` are selects with a constant side, which may be ruled out.
    const [test, yes, no] = condition.args;
    if (yes !== !holds && no !== !holds) return;
    this.assume(test, no === !holds);
    this.assume(no === !holds ? yes : no, holds);
  }

  /** Traces `run` where `condition` holds, and undoes its effects. A rare side gives undefined. */
  private side(condition: Term, variables: Variable[], run: () => Value): Side | undefined {
    const { path, usual, usualBefore, facts, depth } = this;
    const before = variables.map(({ value }) => value);
    this.path = [...path, condition];
    this.usualBefore = [...usualBefore, ...usual];
    this.usual = [];
    this.facts = new Map(facts);
    this.assume(condition, true);
    try {
      const value = run();
      const after = variables.map((variable) => variable.value);
      return { value, usual: this.usual, facts: this.facts, after };
    } catch (error) {
      if (error instanceof Rare) return undefined;
      throw error;
    } finally {
      Object.assign(this, { path, usual, usualBefore, facts, depth });
      assign(variables, before);
    }
  }

  call(callee: Value, args: Value[]): Value {
    if (callee instanceof Choice) return this.either(callee, (each) => this.call(each, args));
    if (typeof callee !== "function") throw new Underivable("lanes have no such function");
    if (++this.depth > MAX_DEPTH) throw new Underivable("it recurses on the data");
    const value = callee(this, args);
    this.depth--;
    return value;
  }

  either({ condition, yes, no }: Choice, use: (value: Value) => Value): Value {
    return this.fork(
      condition,
      [],
      () => use(yes),
      () => use(no),
    );
  }

  fork(test: Term, variables: Variable[], yes: () => Value, no: () => Value): Value {
    const condition = this.known(test);
    if (!(condition instanceof Node)) return condition ? yes() : no();
    const opposite = apply("not", condition);
    const own = [...variables];
    const [first, second] = [this.side(condition, own, yes), this.side(opposite, own, no)];
    if (first && second) {
      this.usual.push(apply("select", condition, all(first.usual), all(second.usual)));
      assign(
        own,
        own.map((_, i) => choose(condition, first.after[i], second.after[i])),
      );
      return choose(condition, first.value, second.value);
    }
    const only = first ?? second;
    if (!only) throw new Rare();
    this.usual.push(first ? condition : opposite, ...only.usual);
    this.facts = only.facts;
    assign(own, only.after);
    return only.value;
  }

  repeat(test: Term, variables: Variable[], round: () => Term): void {
    const active = new Carried(all([...this.path, ...this.usualBefore, ...this.usual, test]));
    const running = variables.map(({ value }) => new Carried(termOf(value)));
    assign(variables, running);
    const body = this.side(active, variables, round);
    if (!body) throw new Rare();
    const usual = all(body.usual);
    active.next = all([active, usual, termOf(body.value)]);
    // A lane that is done goes on computing, so what it ended with is kept apart.
    const keep = (first: Term, next: Term): Carried => {
      const kept = new Carried(first);
      kept.next = apply("select", active, next, kept);
      return kept;
    };
    const kept = running.map((variable, i) => {
      variable.next = termOf(body.after[i]);
      return keep(variable.first, variable.next);
    });
    const stayedUsual = keep(true, usual);
    const loop = new Loop(active, [active, ...running, ...kept, stayedUsual]);
    if (usual !== true) this.usual.push(new Result(loop, stayedUsual));
    assign(
      variables,
      kept.map((variable) => new Result(loop, variable)),
    );
  }
}

function assign(variables: Variable[], values: Value[]): void {
  for (const [i, variable] of variables.entries()) variable.value = values[i];
}
