import {
  add,
  constant,
  divide,
  type Estimate,
  estimator,
  exactly,
  type Model,
  model,
  multiply,
  type Options,
  sensitivity,
  subtract,
  type Value,
} from "@ogive/estimate-engine";
import { cleanModel, quoted } from "@ogive/estimate-text";
import { type Atom, codeOf, type Operand, type Operator, parse, type Statement } from "./parse.js";

const OPERATIONS = { "*": multiply, "/": divide, "+": add, "-": subtract };

const MAX_DEPTH = 1000;
const MAX_LINES = 100_000;

const ONE = constant(1);

/** A line of a model: its number from 1, and its text without the comment. */
export interface Place {
  line: number;
  input: string;
}

/** A calculation that waits for a nested one. */
export interface Bracket {
  line: number;
  value: Value;
  operator: Operator;
}

/** A line that has been read and checked, but has changed nothing until it is committed. */
export interface Pending extends Place {
  statement: Statement;
  /** The value that the line makes, stores or asks about. */
  value: Value;
}

/** The lines of a model's text, in any of the forms that model files take. */
export function linesOf(text: string, before: number = 0): string[] {
  const lines = cleanModel(text).split("\n");
  if (lines.at(-1) === "") lines.pop();
  if (before + lines.length > MAX_LINES) {
    throw new RangeError(`the model is longer than the limit of ${MAX_LINES} lines`);
  }
  return lines;
}

/** The 90% interval, which must be finite for a line to count. */
export function intervalOf(estimate: Estimate): [number, number] {
  const [low, high] = [estimate.quantile(0.05), estimate.quantile(0.95)];
  if (Number.isFinite(low) && Number.isFinite(high)) return [low, high];
  throw new RangeError("the result is too large for a number");
}

/** The state of a calculation. It does no input or output, and its caller estimates the values. */
export class Calculator {
  value: Value = ONE;
  readonly variables: Map<string, Value> = new Map();
  readonly brackets: Bracket[] = [];
  /** How many lines have been read. */
  lines: number = 0;
  private readonly model: Model = model();
  private readonly kept = new WeakSet<Value>();
  private readonly places = new WeakMap<Value, Place>();
  /** Keeps its samples, so that a long model is not drawn again for each divisor. */
  private readonly probe = estimator({ samples: 4096 });

  private meetsZero(value: Value): boolean {
    const { law } = exactly(value);
    return law ? law.points.some(([at]) => at === 0) : this.probe.samples(value).includes(0);
  }

  private combine(left: Value, operator: Operator, right: Value): Value {
    if (operator === "/" && this.meetsZero(right)) throw new RangeError("division by 0");
    return OPERATIONS[operator](left, right);
  }

  private lookUp(atom: Atom): Value {
    const value = typeof atom === "number" ? constant(atom) : this.variables.get(atom);
    if (value) return value;
    throw new ReferenceError(`unknown name ${quoted(String(atom))}`);
  }

  private build(operand: Operand): Value {
    switch (operand.kind) {
      case "atom":
        return this.lookUp(operand.atom);
      case "interval":
        return this.model.to(operand.low, operand.high);
      case "beta":
        return this.model.beta(operand.a, operand.b);
      case "mixture":
        return this.model.mixture(
          operand.parts.map((part) => this.lookUp(part)),
          operand.weights,
        );
    }
  }

  /** Reads the next line. A bad one throws an error that names the cause. */
  read(text: string): Pending {
    const place = { line: ++this.lines, input: codeOf(text).replace(/\s+/g, " ") };
    const statement = parse(text, this.variables);
    let { value } = this;
    if (statement.kind === "operation") {
      const operand = this.build(statement.operand);
      if (!this.places.has(operand)) this.places.set(operand, place);
      value = this.combine(value, statement.operator, operand);
    } else if (statement.kind === "close") {
      const outer = this.brackets.at(-1);
      if (!outer) throw new SyntaxError("stray bracket: this ) closes nothing");
      value = this.combine(outer.value, outer.operator, value);
    } else if (statement.kind === "open" && this.brackets.length === MAX_DEPTH) {
      throw new RangeError(`brackets are limited to a depth of ${MAX_DEPTH}`);
    }
    return { ...place, statement, value };
  }

  /** Makes a line take effect. It returns the value that this replaces, if nothing can name it again. */
  commit({ statement, value, line }: Pending): Value | undefined {
    const { kind } = statement;
    const before = this.value;
    if (kind === "store") this.variables.set(statement.name, value);
    if (kind === "open") this.brackets.push({ line, value, operator: statement.operator });
    if (kind === "store" || kind === "open") this.kept.add(value);
    if (kind === "close") this.brackets.pop();
    const resets = kind === "open" || kind === "clear" || (kind === "store" && statement.clears);
    this.value = resets ? ONE : value;
    return before === this.value || this.kept.has(before) ? undefined : before;
  }

  /** The fault of a model that ends here, if it has one. */
  unfinished(): { line: number; message: string } | undefined {
    const open = this.brackets.at(-1);
    return open && { line: open.line, message: "stray bracket: this ( is never closed" };
  }

  /** The lines that drive the spread of the value, with their shares, largest first. */
  sensitivity(options?: Options): (Place & { share: number })[] {
    return sensitivity(this.value, options).map(({ source, share }) => ({
      ...(this.places.get(source) as Place),
      share,
    }));
  }
}
