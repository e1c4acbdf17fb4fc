/** A calculator's form. */
import { element } from "../common/dom.js";
import type { CalculatorView, Input } from "./protocol.js";

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function controlOf({ control, options }: Input, value: string): Control {
  if (control === "checkbox") return element("input", { type: control, checked: value === "true" });
  if (control === "textArea") return element("textarea", { value });
  if (control === "text") return element("input", { value, spellcheck: false });
  return element(
    "select",
    {},
    ...options.map((text) => new Option(text, text, false, text === value)),
  );
}

const textOf = (control: Control): string =>
  control.type === "checkbox" ? String((control as HTMLInputElement).checked) : control.value;

/**
 * @param entered - what the user has entered, by the input's name; the form keeps it up to date
 * @param calculate - called on each change if the calculator runs at once, or else by its button
 */
export function formOf(
  view: CalculatorView,
  entered: Map<string, string>,
  calculate: () => void,
): { form: HTMLFormElement; inputs(): string[] } {
  const controls = view.inputs.map((input) =>
    controlOf(input, entered.get(input.name) ?? input.initial),
  );
  const fields = view.inputs.map(({ name, description }, i) => {
    controls[i].addEventListener("input", () => {
      entered.set(name, textOf(controls[i]));
      if (view.runsAtOnce) calculate();
    });
    const hint = description !== undefined && element("span", { className: "note" }, description);
    return element("label", { className: "field" }, name, controls[i], hint);
  });
  const hasButton = !view.runsAtOnce || controls.length === 0;
  const form = element("form", {}, ...fields, hasButton && element("button", {}, "Calculate"));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    calculate();
  });
  return { form, inputs: () => controls.map(textOf) };
}
