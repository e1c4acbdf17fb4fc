// A calculator is a function with a form for its arguments.
import type { Context } from "../evaluation/context.js";
import { describe } from "../values/text.js";
import type { Display, Fn } from "../values/value.js";
import { type Declaration, declare, on, type Signature } from "./builtin.js";
import { displayOf } from "./display-parts.js";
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

const labels = { name: string, description: optional(string) };

function textInput(kind: string): Signature {
  const options = record({ ...labels, default: optional(either(number, string)) });
  return on("options => Input", [options], ([fields], context) =>
    displayOf("input", kind, fields, context),
  );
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

function calculator(fn: Fn, options: Partial<Read<typeof settings>>, context: Context): Display {
  const {
    inputs = fn.parameters.map(({ name }) => displayOf("input", "text", { name }, context)),
    autorun = true,
  } = options;
  if (!fn.accepts(inputs.length)) {
    throw new RangeError(
      `a calculator needs an input for each parameter: ${fn.parameters.length}, not ${inputs.length}`,
    );
  }
  return displayOf("calculator", "make", { fn, ...options, inputs, autorun }, context);
}

export const calculators: Declaration[] = [
  declare(
    "Calculator.make",
    "A form that calls a function. By default each parameter gets a text input.",
    'Calculator({|price, units| price * units}, {title: "Revenue"}).inputs[1].name // "units"',
    on("options => Calculator", [record({ fn: anyFn, ...settings })], ([options], context) =>
      calculator(options.fn, options, context),
    ),
    on(
      "fn, options => Calculator",
      [anyFn, optional(record(settings))],
      ([fn, options = {}], context) => calculator(fn, options, context),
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
    on(
      "options => Input",
      [record({ ...labels, default: optional(boolean) })],
      ([fields], context) => displayOf("input", "checkbox", fields, context),
    ),
  ),
  declare(
    "Input.select",
    "A calculator's menu of strings.",
    'Input.select({name: "Plan", options: ["free", "paid"]}).options // ["free", "paid"]',
    on(
      "options => Input",
      [record({ ...labels, options: listOf(string), default: optional(string) })],
      ([fields], context) => {
        checkOptions(fields.options, fields.default);
        return displayOf("input", "select", fields, context);
      },
    ),
  ),
];
