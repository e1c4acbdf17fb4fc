/** What Squiggle's Table and Calculator values hold. */
import {
  call,
  type Dict,
  type Display,
  type Fn,
  type List,
  type Run,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import { field } from "./values.js";

export interface Column {
  name: string;
  cellAt(row: Value): Value;
}

export function columnsOf(table: Dict): Column[] {
  return (field(table, "columns") as List).map((tagged, i) => {
    const column = untagged(tagged) as Dict;
    return {
      name: field<string>(column, "name") ?? `Column ${i + 1}`,
      cellAt: (row) => call(field(column, "fn") as Fn, [row]),
    };
  });
}

export interface Input {
  control: "text" | "textArea" | "checkbox" | "select";
  name: string;
  description?: string;
  initial: string;
  options: string[];
}

export function inputsOf(calculator: Dict): Input[] {
  return (field(calculator, "inputs") as List).map((input) => {
    const { kind, fields } = untagged(input) as Display;
    const options = (field<List>(fields, "options") ?? []).map(
      (option) => untagged(option) as string,
    );
    return {
      control: kind as Input["control"],
      name: field(fields, "name") as string,
      description: field<string>(fields, "description"),
      initial: String(field(fields, "default") ?? options[0] ?? (kind === "checkbox" ? false : "")),
      options,
    };
  });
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
