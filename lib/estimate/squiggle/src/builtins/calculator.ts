// A calculator is a function with a form for its arguments.
import { describe } from "../values/text.js";
import { Display, dictOf, type Fn, type Value } from "../values/value.js";
import { type Declaration, declare, on, type Signature } from "./builtin.js";
import {
  anyFn,
  boolean,
  display,
  either,
  listOf,
  number,
  optional,
  type Read,
  record,
  string,
} from "./types.js";

const input = (kind: string, fields: Record<string, Value | undefined>): Display =>
  new Display("input", kind, dictOf(fields));

const labels = { name: string, description: optional(string) };

function textInput(kind: string): Signature {
  const options = record({ ...labels, default: optional(either(number, string)) });
  return on("options => Input", [options], ([fields]) => input(kind, fields));
}

function checkOptions(options: string[], chosen: string | undefined): void {
  if (options.length === 0) throw new RangeError("a menu needs at least one option");
  if (new Set(options).size < options.length)
    throw new RangeError("a menu cannot repeat an option");
  if (chosen !== undefined && !options.includes(chosen)) {
    throw new RangeError(`the default ${describe(chosen)} is not one of the options`);
  }
}

const settings = {
  title: optional(string),
  description: optional(string),
  inputs: optional(listOf(display("input"))),
  autorun: optional(boolean),
  sampleCount: optional(number),
};

function calculator(fn: Fn, options: Partial<Read<typeof settings>> = {}): Display {
  const { inputs = fn.parameters.map(({ name }) => input("text", { name })), autorun = true } =
    options;
  if (!fn.accepts(inputs.length)) {
    throw new RangeError(
      `a calculator needs an input for each parameter: ${fn.parameters.length}, not ${inputs.length}`,
    );
  }
  return new Display("calculator", "make", dictOf({ fn, ...options, inputs, autorun }));
}

export const calculators: Declaration[] = [
  declare(
    "Calculator.make",
    "A form that calls a function. By default each parameter gets a text input.",
    'Calculator({|price, units| price * units}, {title: "Revenue"}).inputs[1].name // "units"',
    on("options => Calculator", [record({ fn: anyFn, ...settings })], ([options]) =>
      calculator(options.fn, options),
    ),
    on("fn, options => Calculator", [anyFn, optional(record(settings))], ([fn, options]) =>
      calculator(fn, options),
    ),
  ),
  declare(
    "Input.text",
    "A calculator's field for one line of Squiggle.",
    'Input.text({name: "Price", default: "5 to 10"}).default // "5 to 10"',
    textInput("text"),
  ),
  declare(
    "Input.textArea",
    "A calculator's field for several lines of Squiggle.",
    'Input.textArea({name: "Costs", default: "[1, 2]"}).name // "Costs"',
    textInput("textArea"),
  ),
  declare(
    "Input.checkbox",
    "A calculator's field for true or false.",
    'Input.checkbox({name: "Taxed", default: true}).default // true',
    on("options => Input", [record({ ...labels, default: optional(boolean) })], ([fields]) =>
      input("checkbox", fields),
    ),
  ),
  declare(
    "Input.select",
    "A calculator's menu of strings.",
    'Input.select({name: "Plan", options: ["free", "paid"]}).options // ["free", "paid"]',
    on(
      "options => Input",
      [record({ ...labels, options: listOf(string), default: optional(string) })],
      ([fields]) => {
        checkOptions(fields.options, fields.default);
        return input("select", fields);
      },
    ),
  ),
];
