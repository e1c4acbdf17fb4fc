/** The views of Squiggle's Table and Calculator values. */
import {
  call,
  type Dict,
  type Display,
  Dist,
  type Fn,
  type List,
  type Run,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import type { Cell, Input, View } from "../protocol.js";
import { densityChart } from "./density.js";
import { briefOf, field, profileOf } from "./squiggle-values.js";

const MAX_ROWS = 100;

function cellOf(compute: () => Value): Cell {
  try {
    const value = compute();
    const bare = untagged(value);
    const chart = bare instanceof Dist ? densityChart([profileOf(bare)]) : undefined;
    return { text: briefOf(value), chart };
  } catch (error) {
    return { text: `Error: ${(error as Error).message}` };
  }
}

export function tableView(table: Dict): View {
  const data = field(table, "data") as List;
  const columns = (field(table, "columns") as List).map((column) => untagged(column) as Dict);
  const cells = data
    .slice(0, MAX_ROWS)
    .map((row) => columns.map((column) => cellOf(() => call(field(column, "fn") as Fn, [row]))));
  return {
    kind: "table",
    columns: columns.map((column, i) => field<string>(column, "name") ?? `Column ${i + 1}`),
    cells,
    omitted: data.length - cells.length,
  };
}

function inputsOf(calculator: Dict): Input[] {
  return (field(calculator, "inputs") as List).map((input) => {
    const { kind, fields } = untagged(input) as Display;
    const options = (field<List>(fields, "options") ?? []).map(
      (option) => untagged(option) as string,
    );
    return {
      control: kind as Input["control"],
      name: field(fields, "name") as string,
      description: field<string>(fields, "description"),
      initial: String(field(fields, "default") ?? options[0] ?? ""),
      options,
    };
  });
}

export function calculatorView(calculator: Dict): View {
  return {
    kind: "calculator",
    description: field<string>(calculator, "description"),
    inputs: inputsOf(calculator),
    runsAtOnce: field<boolean>(calculator, "autorun") ?? true,
  };
}

/** What a calculator gives for the texts in its form. What is typed there is Squiggle. */
export function calculate(run: Run, calculator: Dict, texts: string[]): Value {
  const inputs = inputsOf(calculator);
  const blank = inputs.find((_, i) => texts[i].trim() === "");
  if (blank) return `Enter a value for ${blank.name}.`;
  const args = inputs.map(({ control, name }, i): Value => {
    if (control === "select") return texts[i];
    if (control === "checkbox") return texts[i] === "true";
    try {
      const { result } = run.evaluate(texts[i]);
      if (result !== undefined) return result;
      throw new SyntaxError("it must end with an expression");
    } catch (cause) {
      throw new Error(`${name}: ${(cause as Error).message}`, { cause });
    }
  });
  return call(field(calculator, "fn") as Fn, args);
}
