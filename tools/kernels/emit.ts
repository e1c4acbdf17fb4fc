/** Writes passes as a program, in the letters that lib/core/strided/src/assemble.ts reads. */
import { PAGES, PITCH, ROWS } from "../../lib/core/strided/src/columns.js";
import { Input, Loop, Node, nodesIn, Output, Result, reachable, type Term } from "./graph.js";
import { OPERATIONS, type OperationName } from "./operations.js";
import { type Branch, nesting, type Pass } from "./schedule.js";
import { Underivable } from "./values.js";

/** The row's offset in a column, and the same in a column that the parameters decide. */
const [ROW, PARAMETER_ROW] = ["2g", "3g"];

/** The vector that gathers whether any result is NaN, and the range of the others. */
const [SAW_NAN, FIRST_LOCAL, LAST_LOCAL] = [4, 5, 127];

/** A longer program would weigh on a bundle, and on the first call. */
const MAX_LENGTH = 14_000;

function constant(value: number | boolean): string {
  if (typeof value === "boolean") return value ? "0k!" : "0k";
  return `${Object.is(value, -0) ? "-0" : String(value).replace("Infinity", "1e999")}k`;
}

/** The operands and the letters of a select. Where a side is a constant, fewer will do. */
function selection([condition, yes, no]: Term[]): (Term | string)[] {
  const isZero = (term: Term): boolean => term === false || Object.is(term, 0);
  if (isZero(no)) return [yes, condition, "&"];
  if (isZero(yes)) return [no, condition, "_"];
  if (yes === true) return [no, condition, "|"];
  return no === true ? [condition, "!", yes, "|"] : [yes, no, condition, "?"];
}

/** Writes one pass. `place` gives the row and the column of a value that passes share. */
class Writer {
  private readonly locals = new Map<Node, number>();
  private readonly uses = new Map<Term, number>();
  private readonly own: Set<Node>;
  private free = FIRST_LOCAL;

  constructor(
    private readonly nodes: Node[],
    private readonly place: (node: Node) => [row: string, column: number],
    private readonly isShared: (node: Node) => boolean,
  ) {
    this.own = new Set(nodes.flatMap(bodyOf));
    for (const node of this.own) {
      const inputs = node instanceof Loop ? node.variables.map(({ next }) => next) : node.args;
      for (const term of isShared(node) ? [node, ...inputs] : inputs) {
        this.uses.set(term, (this.uses.get(term) ?? 0) + 1);
      }
    }
  }

  private local(node: Node): number {
    if (this.free > LAST_LOCAL) throw new Underivable("it needs too many values at once");
    this.locals.set(node, this.free);
    return this.free++;
  }

  /** Puts `term` on the stack. */
  private value(term: Term): string {
    if (!(term instanceof Node)) return constant(term);
    if (this.locals.has(term)) return `${this.locals.get(term)}g`;
    if (!this.own.has(term)) return `${this.place(term).join("")}r`;
    if (term instanceof Result) {
      return (
        (this.locals.has(term.variable) ? "" : this.loop(term.loop)) + this.value(term.variable)
      );
    }
    const steps =
      term.kind === "select"
        ? selection(term.args)
        : [...term.args, OPERATIONS[term.kind as OperationName].letter];
    const code = steps.map((step) => (typeof step === "string" ? step : this.value(step))).join("");
    return (this.uses.get(term) ?? 0) > 1 ? `${code}${this.local(term)}t` : code;
  }

  private loop({ args, variables, going }: Loop): string {
    const set = (node: Node, term: Term): string => `${this.value(term)}${this.local(node)}s`;
    // What an outer loop works out must not first be worked out in here.
    const outer = nodesIn(args).filter((node) => this.own.has(node));
    const start = [
      ...outer.map((node) => set(node, node)),
      ...variables.map((v) => set(v, v.first)),
    ];
    const nexts = variables.map(({ next }) => this.value(next));
    const moves = variables.map((variable) => `${this.locals.get(variable)}s`).reverse();
    return `${start.join("")}o${this.value(going)}J{${nexts.join("")}${moves.join("")}b}}`;
  }

  private store(node: Node, term: Term = node, after = ""): string {
    const [row, column] = this.place(node);
    return `${row}${this.value(term)}${after}${column}w`;
  }

  private statement(node: Node, results: Result[]): string {
    if (node instanceof Loop) {
      const own = results.filter(({ loop }) => loop === node);
      return this.loop(node) + own.map((result) => this.store(result, result.variable)).join("");
    }
    if (!(node instanceof Output)) return this.isShared(node) ? this.store(node) : "";
    if (!node.varies) return this.store(node, node.args[0]);
    const y = this.local(node);
    return `${this.store(node, node.args[0], `${y}t`)}${y}g${y}gU${SAW_NAN}g|${SAW_NAN}s`;
  }

  write(results: Result[], branch: Branch | undefined): string {
    const tests = nesting(branch).map(
      ({ condition, holds }, i) => this.value(condition) + (holds ? "" : "!") + (i > 0 ? "&" : ""),
    );
    const body = this.nodes.map((node) => this.statement(node, results)).join("");
    return branch ? `${tests.join("")}J{${body}}` : body;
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
  const results = [...shared].filter((node) => node instanceof Result);
  const columns = new Map<Node, number>();
  function place(node: Node): [string, number] {
    const isGiven = node instanceof Input || node instanceof Output;
    if (!isGiven && !columns.has(node)) columns.set(node, firstFree + columns.size);
    const column = isGiven ? node.column : (columns.get(node) as number);
    return [varying.has(node) ? ROW : PARAMETER_ROW, column];
  }
  const loops = passes.map(({ nodes, branch, varies }) => {
    const writer = new Writer(nodes, place, (node) => shared.has(node));
    return `(${writer.write(results, branch)}${varies ? 0 : 1})`;
  });
  const program = `${loops.join("")}${SAW_NAN}gJ}`;
  const fits =
    program.length <= MAX_LENGTH &&
    new Set(program.match(/[-+.\de]+k/g)).size <= ROWS &&
    (firstFree + columns.size) * PITCH <= PAGES * 2 ** 16;
  if (!fits) throw new Underivable("its kernel would be too large");
  return program;
}
