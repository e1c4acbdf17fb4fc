// The names that a module does not bind: builtins, and mistakes.
import { shortened } from "@ogive/estimate-text";
import { type Span, SquiggleError, suggestion } from "../errors.js";
import type { Decorator } from "../syntax/tree.js";
import { type Library, Native } from "./library.js";
import type { Code, Scope } from "./scope.js";

const isDecorator = (value: unknown): value is Native =>
  value instanceof Native && value.isDecorator;

/** Resolves one module's free names. */
export class FreeNames {
  private isOld = false;
  private firstMistake: (() => SquiggleError) | undefined;

  constructor(private readonly library: Library) {}

  code(name: string, span: Span, scope: Scope): Code {
    const { globals, oldNames } = this.library;
    const value = globals.get(name);
    this.isOld ||= oldNames.has(name);
    if (value !== undefined) return () => value;
    const mistake = (): SquiggleError => {
      const known = [...scope.names(), ...globals.keys()].filter((each) => each !== name);
      return new SquiggleError(`${shortened(name)} is not defined${suggestion(name, known)}`, span);
    };
    this.firstMistake ??= mistake;
    if (!scope.outer) throw this.firstMistake();
    return () => {
      throw mistake();
    };
  }

  /**
   * Refuses a name that a function uses and nothing defines. In 2022 that was an error only when it
   * was reached, and models that use that dialect's names rely on it.
   */
  check(): void {
    if (this.firstMistake && !this.isOld) throw this.firstMistake();
  }

  decorator({ name, span }: Decorator): Native {
    const { globals } = this.library;
    const fn = globals.get(`Tag.${name}`);
    if (isDecorator(fn)) return fn;
    const names = [...globals.values()]
      .filter(isDecorator)
      .map((each) => each.name.replace("Tag.", "@"));
    throw new SquiggleError(
      `@${shortened(name)} is not a decorator${suggestion(`@${name}`, names)}`,
      span,
    );
  }
}
