// Turns the syntax tree into closures, with every name resolved to a slot or a builtin.
import { Dist } from "../distributions/dist.js";
import { choose } from "../distributions/questions.js";
import { located, type Span, SquiggleError } from "../errors.js";
import {
  type Decorator,
  type Expression,
  type ExpressionOf,
  type Lambda,
  type Link,
  OPERATORS,
  type Statement,
} from "../syntax/tree.js";
import { describe } from "../values/text.js";
import { Dict, untagged, type Value } from "../values/value.js";
import { Calls, charger, evaluateAll } from "./calls.js";
import { Closure, domainOf, type Template } from "./closure.js";
import type { Context, Site } from "./context.js";
import { type Argument, leftOf, noteUses, type Written } from "./fresh-draws.js";
import { type Library, Native } from "./library.js";
import { OBJECT_WORDS, wordsOf, wordsOfDict } from "./memory.js";
import { FreeNames } from "./names.js";
import { binaryCode, fieldCode, indexCode, lookUp } from "./operators.js";
import { type Code, Scope } from "./scope.js";

/** A longer chain keeps its running value in a slot, so that its closures do not nest. */
const MAX_NESTED_LINKS = 16;

/** Runs each step into its slot, and then gives the result. */
function sequence(steps: [number, Code][], result: Code): Code {
  if (steps.length === 0) return result;
  const [places, codes] = [steps.map(([slot]) => slot), steps.map(([, code]) => code)];
  return (slots, captured) => {
    for (let i = 0; i < codes.length; i++) slots[places[i]] = codes[i](slots, captured);
    return result(slots, captured);
  };
}

/** Gives a place to whatever `step` throws. */
function at<A, B, R>(span: Span, step: (a: A, b: B) => R): (a: A, b: B) => R {
  return (a, b) => {
    try {
      return step(a, b);
    } catch (error) {
      throw located(error, span);
    }
  };
}

/** Compiles the code of one function, or of a model's top level. */
export class Compiler {
  private readonly calls: Calls;

  /** @param label - the name that is being bound, which names its functions and its sources */
  constructor(
    private readonly context: Context,
    private readonly library: Library,
    readonly scope: Scope = new Scope(),
    private label: string = "",
    readonly names: FreeNames = new FreeNames(library),
  ) {
    this.calls = new Calls(context, library, (span) => this.siteOf(span));
  }

  /** Compiles a statement, and binds its name for what follows. */
  statement({ name, value, decorators, span }: Statement): [slot: number, code: Code] {
    const code = this.labelled(name, () => this.expression(value));
    const steps = decorators
      .toReversed()
      .map((each) => (left: Code) => this.decorated(left, each, span));
    const decorated = this.linked(code, steps);
    return [this.scope.bind(name), decorated];
  }

  expression(node: Expression): Code {
    switch (node.kind) {
      case "literal": {
        const { value } = node;
        return () => value;
      }
      case "name":
        return this.scope.find(node.name) ?? this.names.code(node.name, node.span, this.scope);
      case "list": {
        const items = this.all(node.items);
        const charge = charger(this.context, node.span, wordsOf(items.map(() => 0)));
        return (slots, captured) => charge(evaluateAll(items, slots, captured));
      }
      case "dict":
        return this.dict(node);
      case "block":
        return this.scope.inBlock(() => {
          const steps = node.statements.map((statement) => this.statement(statement));
          return sequence(steps, this.expression(node.result));
        });
      case "if":
        return this.conditional(node);
      case "unary":
        return this.calls.builtinCall(
          this.library.builtin(node.builtin),
          this.all([node.operand]),
          node.span,
          [node.operand],
        );
      case "lambda":
        return this.lambda(node);
      case "chain":
        return this.chain(node);
    }
  }

  /** Compiles a function's body inside this scope. Also gives the code that reads each capture. */
  template(name: string, parameterNames: string[], body: Expression): [Template, Code[]] {
    const { context } = this;
    const scope = new Scope(this.scope);
    for (const parameter of parameterNames) scope.bind(parameter);
    const code = new Compiler(context, this.library, scope, name, this.names).expression(body);
    const capturedNames = [...scope.captures.keys()];
    return [
      { name, body: code, span: body.span, parameterNames, capturedNames, context },
      [...scope.captures.values()].map(({ read }) => read),
    ];
  }

  private all(nodes: Expression[]): Code[] {
    return nodes.map((node) => this.expression(node));
  }

  private labelled(label: string, compile: () => Code): Code {
    const outer = this.label;
    this.label = label;
    const code = compile();
    this.label = outer;
    return code;
  }

  private siteOf({ source, start, end }: Span): Site {
    return { source, start, end, label: this.label };
  }

  private dict({ entries, span }: ExpressionOf<"dict">): Code {
    const codes = entries.map(([key, value]) => {
      const label =
        key.kind === "literal" ? [this.label, key.value].filter(Boolean).join(".") : this.label;
      return {
        key: this.key(key),
        value: this.labelled(label, () => this.expression(value)),
      };
    });
    const charge = charger(this.context, span, wordsOfDict(codes.length));
    return (slots, captured) => {
      const dict = new Dict();
      for (let i = 0; i < codes.length; i++) {
        const { key, value } = codes[i];
        dict.set(typeof key === "string" ? key : key(slots, captured), value(slots, captured));
      }
      return charge(dict);
    };
  }

  private key(node: Expression): string | ((slots: Value[], captured: readonly Value[]) => string) {
    if (node.kind === "literal" && typeof node.value === "string") return node.value;
    const code = this.expression(node);
    return (slots, captured) => {
      const text = untagged(code(slots, captured));
      if (typeof text === "string") return text;
      throw new SquiggleError(`a dict's key must be a string, not ${describe(text)}`, node.span);
    };
  }

  private conditional(node: ExpressionOf<"if">): Code {
    const [condition, yes, no] = this.all([node.condition, node.yes, node.no]);
    const { context } = this;
    const site = this.siteOf(node.condition.span);
    const uncertain = (truth: Dist, slots: Value[], captured: readonly Value[]): Value => {
      try {
        context.site = site;
        const branches: Argument[] = [];
        const branch = (code: Code, written: Written) => (): Value => {
          const value = code(slots, captured);
          branches.push([value, written]);
          return value;
        };
        const result = choose(truth, branch(yes, node.yes), branch(no, node.no), context);
        noteUses(result, [[truth, node.condition]], branches, site, context);
        return result;
      } catch (error) {
        throw located(error, site);
      }
    };
    return (slots, captured) => {
      const tested = condition(slots, captured);
      const value = typeof tested === "boolean" ? tested : untagged(tested);
      if (value === true) return yes(slots, captured);
      if (value === false) return no(slots, captured);
      if (value instanceof Dist) return uncertain(value, slots, captured);
      const message = `a condition must be true or false, not ${describe(value)}`;
      throw new SquiggleError(message, node.condition.span);
    };
  }

  private lambda({ parameters, body, span }: Lambda): Code {
    const plain = parameters.map(({ name }) => ({ name, domain: undefined }));
    const domains = parameters.map(({ domain }) => {
      if (!domain) return undefined;
      const code = this.expression(domain);
      return at(domain.span, (slots: Value[], captured: readonly Value[]) =>
        domainOf(code(slots, captured)),
      );
    });
    const hasDomains = domains.some(Boolean);
    const [template, reads] = this.template(
      this.label,
      plain.map(({ name }) => name),
      body,
    );
    const charge = charger(this.context, span, OBJECT_WORDS);
    return (slots, captured) => {
      const bound = hasDomains
        ? plain.map(({ name }, i) => ({ name, domain: domains[i]?.(slots, captured) }))
        : plain;
      return charge(new Closure(template, bound, evaluateAll(reads, slots, captured)));
    };
  }

  private decorated(value: Code, decorator: Decorator, statement: Span): Code {
    // `@location` records the place of its call, which should be the whole statement.
    const span = decorator.name === "location" ? statement : decorator.span;
    return this.calls.builtinCall(
      this.names.decorator(decorator),
      [value, ...this.all(decorator.args)],
      span,
      [],
    );
  }

  /** The global that a chain begins with, such as `mean` or `List.map`, and the links after it. */
  private head(node: Expression): { name: string; span: Span; rest: Link[] } | undefined {
    const [first, links] = node.kind === "chain" ? [node.first, node.links] : [node, []];
    if (first.kind !== "name" || this.scope.find(first.name)) return undefined;
    const [field] = links;
    if (field?.kind !== "field" || !this.library.namespaces.has(first.name))
      return { ...first, rest: links };
    const span = { ...first.span, end: field.span.end };
    return { name: `${first.name}.${field.name}`, span, rest: links.slice(1) };
  }

  private chain(node: ExpressionOf<"chain">): Code {
    const head = this.head(node);
    let first = head
      ? this.names.code(head.name, head.span, this.scope)
      : this.expression(node.first);
    let links = head?.rest ?? node.links;
    const fn = head && this.library.globals.get(head.name);
    if (fn instanceof Native && links[0]?.kind === "call") {
      first = this.calls.builtinCall(fn, this.all(links[0].args), links[0].span, links[0].args);
      links = links.slice(1);
    }
    const skipped = node.links.length - links.length;
    return this.linked(
      first,
      links.map((link, i) => (left: Code) => this.link(left, link, leftOf(node, skipped + i))),
    );
  }

  private linked(first: Code, links: ((left: Code) => Code)[]): Code {
    if (links.length <= MAX_NESTED_LINKS) return links.reduce((left, link) => link(left), first);
    const slot = this.scope.reserve();
    const read: Code = (slots) => slots[slot];
    const steps = [first, ...links.map((link) => link(read))];
    return sequence(
      steps.map((step) => [slot, step]),
      read,
    );
  }

  private link(left: Code, link: Link, written: Written): Code {
    switch (link.kind) {
      case "binary": {
        const fn = this.library.builtin(OPERATORS[link.operator][1]);
        const general = this.calls.builtinOfTwo(fn, link.span, [written, link.right]);
        const apply =
          link.operator === "+" ? this.calls.withShortTexts(general, link.span) : general;
        return binaryCode(link.operator, left, this.expression(link.right), apply);
      }
      case "call":
        return this.calls.call(left, this.all(link.args), link.span, link.args, link.mayMultiply);
      case "pipe":
        return this.calls.call(
          this.expression(link.callee),
          [left, ...this.all(link.args)],
          link.span,
          [written, ...link.args],
          false,
        );
      case "field":
        return fieldCode(left, link.name, at(link.span, lookUp));
      case "index":
        return indexCode(left, this.expression(link.key), at(link.span, lookUp));
    }
  }
}
