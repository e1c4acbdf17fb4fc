import { type Estimate, MAX_SKETCHED, type Value } from "@ogive/estimate-engine";
import { Calculator } from "./calculator.js";

/**
 * Reads ahead of a calculator. A long run stores no samples, so each line would draw all those above
 * it again, unless one run serves them all. The same text gives the same draws in any calculator.
 */
export class Preview {
  private readonly calculator = new Calculator();
  /** The value after each line, from line 1. */
  private readonly values: Value[] = [];
  private readonly estimates = new Map<Value, Estimate>();
  private hasEnded = false;

  read(lines: readonly string[]): void {
    const { calculator, values } = this;
    for (const text of lines) {
      if (this.hasEnded) return;
      try {
        const pending = calculator.read(text);
        calculator.commit(pending);
        values.push(pending.value);
        this.hasEnded = pending.statement.kind === "exit";
      } catch {
        // The calculator that follows will meet the same fault, and report it.
        values.push(calculator.value);
      }
    }
  }

  /** For when a line that was read here has failed later, so that what follows is different. */
  drop(): void {
    this.values.length = 0;
    this.hasEnded = true;
  }

  /** The values to estimate together for the sake of this line. There are none if it needs no more. */
  wanted(line: number): Value[] {
    if (this.estimateAt(line)) return [];
    const ahead = new Set(this.values.slice(line - 1, line - 1 + MAX_SKETCHED));
    return [...ahead].filter((value) => !this.estimates.has(value));
  }

  keep(values: readonly Value[], estimates: readonly Estimate[]): void {
    values.forEach((value, i) => this.estimates.set(value, estimates[i]));
  }

  estimateAt(line: number): Estimate | undefined {
    return this.estimates.get(this.values[line - 1]);
  }
}
