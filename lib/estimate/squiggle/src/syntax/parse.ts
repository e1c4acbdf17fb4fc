// Recursive descent, with precedence climbing for operators. It never backtracks.
import { SUFFIXES, scaleDecimal, shortened } from "@ogive/estimate-text";
import { type Source, type Span, SquiggleError, suggestion } from "../errors.js";
import { Cursor, is } from "./cursor.js";
import { dashTypo, thousandsTypo } from "./typos.js";
import { NUMERAL } from "./tokens.js";
import {
  type Decorator,
  type Expression,
  type Import,
  type Link,
  OPERATORS,
  type Operator,
  type Parameter,
  type Program,
  type Typo,
  type Statement,
} from "./tree.js";
import { parseUnit } from "./units.js";

const DURATIONS = ["minutes", "hours", "days", "years"];

class Parser extends Cursor {
  private readonly typos: Typo[] = [];

  program(): Program {
    const imports: Import[] = [];
    while (this.at("import") && this.peek(1).kind === "string") {
      const first = this.next();
      const path = this.next().text;
      this.expect("as");
      imports.push({ path, name: this.take("name"), span: this.from(first) });
      this.endStatement();
    }
    const statements = this.statements(true);
    const result = this.peek().kind === "end" ? undefined : this.expression();
    this.endResult();
    if (this.peek().kind !== "end") throw this.unfinished("the end of the model");
    return { imports, statements, result, typos: this.typos };
  }

  private note(typo: Typo | undefined): void {
    if (typo) this.typos.push(typo);
  }

  private items(closer: "]" | ")"): Expression[] {
    const items = this.list(closer, () => this.expression());
    this.note(thousandsTypo(items, closer === "]"));
    return items;
  }

  private unfinished(expected: string): SquiggleError {
    if (this.at(",")) {
      return this.expected(expected, "; a number has a decimal point and no commas");
    }
    if (this.peek().gap !== "line") return this.expected(`an operator or ${expected}`);
    const hint = this.lineHint() || "; only the last expression may go without a name";
    return this.expected(expected, hint);
  }

  private lineHint(): string {
    const { gap, text } = this.peek();
    const isOperator = gap === "line" && Object.hasOwn(OPERATORS, text);
    return isOperator ? "; to continue a line, put the operator at its end" : "";
  }

  private endResult(): void {
    while (this.accept(";"));
  }

  private endStatement(): void {
    const { gap, kind } = this.peek();
    if (gap !== "line" && kind !== "end" && !this.at(";") && !this.at("}")) {
      throw this.unfinished("the end of the line");
    }
    this.endResult();
  }

  private atExport(): boolean {
    return this.at("export") && this.peek(1).kind === "name" && !is(this.peek(1), "to");
  }

  private atStatement(): boolean {
    if (this.at("@") || this.atExport()) return true;
    const second = this.peek(1);
    const sign = is(second, "(") && second.gap !== "line" ? this.after(second) : second;
    return this.peek().kind === "name" && (is(sign, "=") || is(sign, "::"));
  }

  private statements(isTop: boolean): Statement[] {
    const statements: Statement[] = [];
    while (this.atStatement()) {
      const statement = this.statement();
      if (statement.isExported && !isTop) {
        throw new SquiggleError("export belongs at the top level of a model", statement.span);
      }
      statements.push(statement);
      this.endStatement();
    }
    return statements;
  }

  private statement(): Statement {
    const first = this.peek();
    const decorators: Decorator[] = [];
    while (this.accept("@")) {
      const at = this.previous;
      const name = this.take("name");
      decorators.push({ name, args: this.callArguments() ?? [], span: this.from(at) });
    }
    const isExported = this.atExport() && this.accept("export");
    const name = this.take("name");
    const parameters = this.accept("(") && this.list(")", () => this.parameter());
    const unit = parseUnit(this);
    this.expect("=");
    const start = this.peek();
    const result = this.expression();
    const span = this.from(first);
    if (!parameters) return { name, value: result, decorators, isExported, unit, span };
    const body: Expression = { kind: "block", statements: [], result, span: this.from(start) };
    const value: Expression = { kind: "lambda", parameters, body, unit, span };
    return { name, value, decorators, isExported, span };
  }

  private parameter(): Parameter {
    const name = this.take("name");
    const domain = this.accept(":") ? this.expression() : undefined;
    return { name, domain, unit: parseUnit(this) };
  }

  private expression(): Expression {
    return this.nested((): Expression => {
      const first = this.peek();
      const isWordy = !is(this.peek(1), ":") && this.accept("if");
      const condition = isWordy ? this.expression() : this.binary(1);
      if (isWordy) this.expect("then");
      else if (!this.accept("?")) return condition;
      const yes = this.expression();
      this.expect(isWordy ? "else" : ":");
      return { kind: "if", condition, yes, no: this.expression(), span: this.from(first) };
    });
  }

  /** The operator that continues the expression. Only `to` may do so from a new line. */
  private operator(): Operator | undefined {
    const { text, kind, gap } = this.peek();
    if (kind === "string" || !Object.hasOwn(OPERATORS, text)) return undefined;
    const continues = text === "to" && this.peek(1).gap !== "none" && !this.atStatement();
    return gap !== "line" || continues ? (text as Operator) : undefined;
  }

  private chain(first: Expression, links: Link[], start: Span): Expression {
    return links.length > 0 ? { kind: "chain", first, links, span: this.from(start) } : first;
  }

  private binary(loosest: number): Expression {
    const start = this.peek();
    const first = this.piped();
    const links: Link[] = [];
    for (let operator = this.operator(); operator; operator = this.operator()) {
      const [precedence] = OPERATORS[operator];
      if (precedence < loosest) break;
      const span = this.next();
      const tighter = operator.endsWith("^") ? precedence : precedence + 1;
      const right = this.nested(() => this.binary(tighter));
      if (operator === "-") this.note(dashTypo(this.chain(first, links, start), span, right));
      links.push({ kind: "binary", operator, right, span });
    }
    return this.chain(first, links, start);
  }

  private piped(): Expression {
    const start = this.peek();
    const first = this.unary();
    const links: Link[] = [];
    while (this.accept("->") || this.accept("|>")) {
      const callee = this.postfix(false);
      const args = this.callArguments() ?? [];
      links.push({ kind: "pipe", callee, args, span: this.from(callee.span) });
    }
    return this.chain(first, links, start);
  }

  private unary(): Expression {
    const first = this.peek();
    if (!this.accept("-") && !this.accept("!") && !this.accept(".-")) return this.postfix(true);
    const operand = this.nested(() => this.unary());
    const builtin = first.text === "!" ? "not" : "unaryMinus";
    return { kind: "unary", builtin, operand, span: this.from(first) };
  }

  private callArguments(): Expression[] | undefined {
    if (this.peek().gap === "line" || !this.accept("(")) return undefined;
    return this.items(")");
  }

  private postfix(withCalls: boolean): Expression {
    const start = this.peek();
    const first = this.primary();
    const links: Link[] = [];
    while (this.peek().gap !== "line") {
      const opener = this.peek();
      if (this.accept(".")) {
        links.push({ kind: "field", name: this.take("name"), span: this.previous });
      } else if (this.accept("[")) {
        const key = this.expression();
        this.expect("]");
        links.push({ kind: "index", key, span: this.from(opener) });
      } else {
        const args = withCalls && this.callArguments();
        if (!args) break;
        const mayMultiply = is(start, "(") && args.length === 1;
        links.push({ kind: "call", args, mayMultiply, span: this.from(start) });
      }
    }
    return this.chain(first, links, start);
  }

  private primary(): Expression {
    const span = this.peek();
    if (span.kind === "number") return this.number();
    if (span.kind === "string") return { kind: "literal", value: this.next().text, span };
    if (this.accept("true") || this.accept("false")) {
      return { kind: "literal", value: span.text === "true", span };
    }
    if (this.at("if") && !is(this.peek(1), ":")) return this.expression();
    if (span.kind === "name") return { kind: "name", name: this.next().text, span };
    if (this.accept("[")) {
      return { kind: "list", items: this.items("]"), span: this.from(span) };
    }
    if (this.accept("{")) return this.braced(span);
    if (!this.accept("(")) throw this.expected("a value", this.lineHint());
    const inner = this.expression();
    if (!this.accept(")")) throw this.unfinished('")"');
    return inner;
  }

  private number(): Expression {
    const span = this.next();
    const suffix = span.text.replace(NUMERAL, "");
    const isDuration = DURATIONS.includes(suffix);
    if (suffix && !isDuration && !Object.hasOwn(SUFFIXES, suffix)) {
      const hint = suggestion(suffix, DURATIONS);
      throw new SquiggleError(`${shortened(suffix)} is not a suffix of numbers${hint}`, span);
    }
    if (span.text.length > 1000) {
      throw new SquiggleError("a number has a limit of 1,000 characters", span);
    }
    const numeral = span.text.slice(0, span.text.length - suffix.length);
    const value = scaleDecimal(numeral, SUFFIXES[suffix] ?? 0);
    const operand: Expression = { kind: "literal", value, span };
    return isDuration ? { kind: "unary", builtin: `fromUnit_${suffix}`, operand, span } : operand;
  }

  /** A lambda, a block or a dict. The first expression is read before the last two are told apart. */
  private braced(opener: Span): Expression {
    if (this.at("|") || this.at("||")) {
      const parameters = this.next().text === "|" ? this.list("|", () => this.parameter()) : [];
      const body = this.block();
      return { kind: "lambda", parameters, body, unit: parseUnit(this), span: this.from(opener) };
    }
    if (this.accept("}")) return { kind: "dict", entries: [], span: this.from(opener) };
    if (this.atStatement()) return { ...this.block(), span: this.from(opener) };
    const first = this.expression();
    if (!this.at(":") && !this.at(",")) {
      this.closeBlock();
      return { kind: "block", statements: [], result: first, span: this.from(opener) };
    }
    const head = this.entry(first);
    if (!this.at("}") && !this.accept(",")) throw this.expected('"," or "}"');
    const rest = this.list("}", () => this.entry(this.expression()));
    return { kind: "dict", entries: [head, ...rest], span: this.from(opener) };
  }

  private entry(key: Expression): [Expression, Expression] {
    if (key.kind !== "name") {
      this.expect(":");
      return [key, this.expression()];
    }
    const word: Expression = { kind: "literal", value: key.name, span: key.span };
    return [word, this.accept(":") ? this.expression() : key];
  }

  /** Statements and a result, up to and with the closing brace, which its span leaves out. */
  private block(): Expression {
    const first = this.peek();
    const statements = this.statements(false);
    if (this.at("}")) throw this.expected("the block's result");
    const result = this.expression();
    const span = this.from(first);
    this.closeBlock();
    return { kind: "block", statements, result, span };
  }

  private closeBlock(): void {
    this.endResult();
    if (!this.accept("}")) throw this.unfinished('"}"');
  }
}

export function parse(source: Source): Program {
  return new Parser(source).program();
}
