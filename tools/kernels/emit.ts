/** Writes passes as code for WebAssembly's stack machine. */
import { PITCH, ROWS } from "@ogive/core-strided/columns";
import { REGION } from "@ogive/core-strided/regions";
import { encode, numeral } from "./encode.js";
import { Input, Loop, Node, nodesIn, Output, Result, reachable, type Term } from "./graph.js";
import { OPERATIONS, type OperationName } from "./operations.js";
import { type Branch, nesting, type Pass } from "./schedule.js";
import { Underivable } from "./values.js";
import { LOCAL, LOCAL_COUNT, type Word, type WordName } from "./words.js";

/** A longer program would weigh on a bundle, and on the first call. */
const MAX_LENGTH = 14_000;

const get = (local: number): Word => ["local.get", local];
const set = (local: number): Word => ["local.set", local];
const tee = (local: number): Word => ["local.tee", local];

function constant(value: number | boolean): Word[] {
  // All ones is the mask that holds, and also a NaN.
  if (value === true || Number.isNaN(value)) return [["constant", 0], "v128.not"];
  return [["constant", Number(value)]];
}

/** Runs `body` if `mask` holds in either lane. */
function ifAny(mask: Word[], body: Word[]): Word[] {
  return [...mask, "anyLane", "if", ...body, "end"];
}

/** An operation in postfix order. Where a side of a select is a constant, a cheaper one will do. */
function postfix({ kind, args }: Node): (Term | WordName)[] {
  if (kind !== "select") return [...args, OPERATIONS[kind as OperationName].word];
  const [condition, yes, no] = args;
  const isZero = (term: Term): boolean => term === false || Object.is(term, 0);
  if (isZero(no)) return [yes, condition, "v128.and"];
  if (isZero(yes)) return [no, condition, "v128.andnot"];
  if (yes === true) return [no, condition, "v128.or"];
  if (no === true) return [condition, "v128.not", yes, "v128.or"];
  return [yes, no, condition, "v128.bitselect"];
}

/** Where a value lies in memory. `row` is the local that holds its offset in the column. */
interface Address {
  row: number;
  column: number;
}

/** Writes one pass. Its own values stay in locals, and those that passes share go through memory. */
class PassEmitter {
  private readonly locals = new Map<Node, number>();
  private readonly uses = new Map<Term, number>();
  private readonly own: Set<Node>;
  private nextLocal = Object.keys(LOCAL).length;

  constructor(
    private readonly nodes: Node[],
    private readonly addressOf: (node: Node) => Address,
    private readonly shared: Set<Node>,
  ) {
    this.own = new Set(nodes.flatMap(bodyOf));
    for (const node of this.own) {
      const inputs = node instanceof Loop ? node.variables.map(({ next }) => next) : node.args;
      for (const term of shared.has(node) ? [node, ...inputs] : inputs) {
        this.uses.set(term, (this.uses.get(term) ?? 0) + 1);
      }
    }
  }

  private allocate(node: Node): number {
    if (this.nextLocal === LOCAL_COUNT) throw new Underivable("it needs too many values at once");
    this.locals.set(node, this.nextLocal);
    return this.nextLocal++;
  }

  /** Puts `term` on the stack. */
  private value(term: Term): Word[] {
    if (!(term instanceof Node)) return constant(term);
    const local = this.locals.get(term);
    if (local !== undefined) return [get(local)];
    if (!this.own.has(term)) return this.load(term);
    if (term instanceof Result) {
      const loop = this.locals.has(term.variable) ? [] : this.loop(term.loop);
      return [...loop, ...this.value(term.variable)];
    }
    const code = postfix(term).flatMap((step) =>
      typeof step === "string" ? [step] : this.value(step),
    );
    return (this.uses.get(term) ?? 0) > 1 ? [...code, tee(this.allocate(term))] : code;
  }

  private loop({ args, variables, active }: Loop): Word[] {
    const define = (node: Node, term: Term): Word[] => [
      ...this.value(term),
      set(this.allocate(node)),
    ];
    // What an outer loop works out must not first be worked out in here.
    const outer = nodesIn(args).filter((node) => this.own.has(node));
    const start = [
      ...outer.flatMap((node) => define(node, node)),
      ...variables.flatMap((variable) => define(variable, variable.first)),
    ];
    // All the next values are on the stack before any variable changes.
    const nexts = variables.flatMap(({ next }) => this.value(next));
    const moves = variables.map((variable) => set(this.locals.get(variable) as number)).reverse();
    const again: Word = ["br", 1];
    return [...start, "loop", ...ifAny(this.value(active), [...nexts, ...moves, again]), "end"];
  }

  private load(node: Node): Word[] {
    const { row, column } = this.addressOf(node);
    return [get(row), ["v128.load", column]];
  }

  private store(node: Node, value: Word[]): Word[] {
    const { row, column } = this.addressOf(node);
    return [get(row), ...value, ["v128.store", column]];
  }

  private output(node: Output): Word[] {
    const value = this.value(node.args[0]);
    if (!node.varies) return this.store(node, value);
    const isNaNMask: Word[] = [get(LOCAL.scratch), get(LOCAL.scratch), "f64x2.ne"];
    const gather: Word[] = [...isNaNMask, get(LOCAL.sawNaN), "v128.or", set(LOCAL.sawNaN)];
    return [...this.store(node, [...value, tee(LOCAL.scratch)]), ...gather];
  }

  private statement(node: Node): Word[] {
    if (node instanceof Output) return this.output(node);
    if (node instanceof Loop) {
      const results = [...this.shared].filter((other) => other instanceof Result);
      const keep = (result: Result): Word[] => this.store(result, this.value(result.variable));
      return [...this.loop(node), ...results.filter(({ loop }) => loop === node).flatMap(keep)];
    }
    return this.shared.has(node) ? this.store(node, this.value(node)) : [];
  }

  /** The pass's work on two rows, which is skipped if neither takes `branch`. */
  body(branch: Branch | undefined): Word[] {
    const taken: Word[] = [];
    for (const [depth, { condition, holds }] of nesting(branch).entries()) {
      taken.push(...this.value(condition));
      if (!holds) taken.push("v128.not");
      if (depth > 0) taken.push("v128.and");
    }
    const work = this.nodes.flatMap((node) => this.statement(node));
    return branch ? ifAny(taken, work) : work;
  }
}

/** `node`, and for a loop all that it works out in a round. */
function bodyOf(node: Node): Node[] {
  if (!(node instanceof Loop)) return [node];
  const isInner = (term: Term): boolean => !node.args.includes(term);
  const nexts = node.variables.map(({ next }) => next).filter(isInner);
  return [node, ...reachable(nexts, ({ args }) => args.filter(isInner)).flatMap(bodyOf)];
}

/** The program for `passes`, which may use the columns from `firstFree` on. */
export function emit(passes: Pass[], varying: Set<Node>, firstFree: number): string {
  const shared = new Set(
    passes.flatMap(({ nodes, branch }) => [
      ...nesting(branch).map(({ condition }) => condition),
      ...nodesIn(nodes.flatMap(({ args }) => args)).filter((arg) => !nodes.includes(arg)),
    ]),
  );
  const columns = new Map<Node, number>();
  function addressOf(node: Node): Address {
    const isGiven = node instanceof Input || node instanceof Output;
    if (!isGiven && !columns.has(node)) columns.set(node, firstFree + columns.size);
    const column = isGiven ? node.column : (columns.get(node) as number);
    return { row: varying.has(node) ? LOCAL.row : LOCAL.parameterRow, column };
  }
  const words = passes.flatMap(({ nodes, branch, varies }): Word[] => [
    "startPass",
    ...new PassEmitter(nodes, addressOf, shared).body(branch),
    varies ? "endDataPass" : "endParameterPass",
  ]);
  const program = encode([...words, get(LOCAL.sawNaN), "anyLane", "end"]);
  const constants = words.flatMap((word) =>
    typeof word !== "string" && word[0] === "constant" ? numeral(word[1]) : [],
  );
  const fits =
    program.length <= MAX_LENGTH &&
    new Set(constants).size <= ROWS &&
    (firstFree + columns.size) * PITCH <= REGION;
  if (!fits) throw new Underivable("its kernel would be too large");
  return program;
}
