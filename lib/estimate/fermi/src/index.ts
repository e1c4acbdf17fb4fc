import {
  type Estimate,
  estimator,
  MAX_STORED,
  type Options,
  type Value,
} from "@ogive/estimate-engine";
import { Calculator, intervalOf, linesOf, type Pending, type Place } from "./calculator.js";
import { Preview } from "./preview.js";

export interface Step extends Place {
  /** The 90% interval after this line. */
  interval: [low: number, high: number];
  estimate: Estimate;
}

/** What a model comes to, and each step on the way. */
export interface Result {
  /** The running value at the end, for the engine. */
  value: Value;
  estimate: Estimate;
  variables: ReadonlyMap<string, Value>;
  /** One for each operation. */
  steps: Step[];
  /** The bad lines, each of which left the value as it was. */
  errors: { line: number; message: string }[];
  /** The lines that drive the spread of the result, largest share first. */
  sensitivity(): (Place & { share: number })[];
}

/**
 * Runs a model of the `fermi` line calculator. Lines that only print or write, such as `stats` and
 * `dump`, do nothing here.
 *
 * @param source - the model's text
 * @param options - `samples`, 100,000 by default, and `seed`
 * @returns the final `value` and its `estimate`, the `variables`, `steps` and `errors`, and `sensitivity()`
 * @example
 * fermi("5M 12M\n/ 1K").steps[1].interval; // => [~5000.000, ~12000.000]
 * fermi("2\n/ 0").errors; // => [{ line: 2, message: "division by 0" }]
 */
export function fermi(source: string, options: Options = {}): Result {
  if (typeof source !== "string") throw new TypeError("source must be a string");
  const calculator = new Calculator();
  const { estimate, estimateAll, release } = estimator(options);
  const lines = linesOf(source);
  const preview = new Preview();
  if ((options.samples ?? 0) > MAX_STORED) preview.read(lines);
  const steps: Step[] = [];
  const errors: Result["errors"] = [];
  let hasLeft = false;
  for (const text of lines) {
    let pending: Pending | undefined;
    try {
      pending = calculator.read(text);
      const { statement, line, input } = pending;
      hasLeft = statement.kind === "exit";
      if (hasLeft) break;
      if (statement.kind === "operation" || statement.kind === "close") {
        const ahead = preview.wanted(line);
        preview.keep(ahead, estimateAll(ahead));
        const answer = preview.estimateAt(line) ?? estimate(pending.value);
        steps.push({ line, input, interval: intervalOf(answer), estimate: answer });
      }
      const replaced = calculator.commit(pending);
      if (replaced) release(replaced);
    } catch (error) {
      if (pending) preview.drop();
      errors.push({ line: calculator.lines, message: (error as Error).message });
    }
  }
  const unfinished = calculator.unfinished();
  if (unfinished && !hasLeft) errors.push(unfinished);
  const { value, variables } = calculator;
  const sensitivity = (): ReturnType<Result["sensitivity"]> => calculator.sensitivity(options);
  return { value, estimate: estimate(value), variables, steps, errors, sensitivity };
}

export default fermi;
