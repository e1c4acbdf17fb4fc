/** A slider and a number field for each parameter of a family. */
import type { Family } from "@ogive/random-family";
import { element } from "../common/dom.js";

export interface Controls {
  elements: HTMLElement[];
  values(): number[];
}

/** Fits a slider to the values that `allows`, so that no family needs its ranges written down. */
function fit(
  slider: HTMLInputElement,
  value: number,
  example: number,
  allows: (x: number) => boolean,
): void {
  const reach = Math.ceil(Math.max(5, 3 * Math.abs(example), 1.5 * Math.abs(value)));
  const isWhole = value % 1 === 0 && !allows(value + 0.01) && !allows(value - 0.01);
  const perUnit = isWhole ? 1 : reach > 10 ? 10 : 100;
  const stride = Math.ceil((reach * perUnit) / 1000);
  const grid = Array.from({ length: 2001 }, (_, i) => ((i - 1000) * stride) / perUnit);
  const allowed = [value, ...grid.filter((x) => Math.abs(x) <= reach && allows(x))];
  const [min, max] = [Math.min(...allowed), Math.max(...allowed)];
  Object.assign(slider, { min, max, step: stride / perUnit, value });
}

export function controlsOf(
  family: Family,
  example: number[],
  start: number[],
  onChange: () => void,
): Controls {
  const { parameterNames, parameterDescriptions, isValid } = family;
  const rows = parameterNames.map((name, i) => {
    const description = parameterDescriptions[i].replace(`${name}, `, "");
    const id = `parameter-${name}`;
    const label = element(
      "label",
      { htmlFor: id },
      element("b", {}, name),
      " ",
      element("span", { className: "note" }, description),
    );
    const slider = element("input", { type: "range", ariaLabel: `${name} slider` });
    const field = element("input", { type: "number", id, step: "any", value: String(start[i]) });
    return { slider, field, box: element("div", { className: "parameter" }, label, slider, field) };
  });
  const values = (): number[] => rows.map(({ field }) => field.valueAsNumber);

  /** One parameter's range may depend on another's value. The slider in hand is left as it is. */
  function refit(held?: EventTarget | null): void {
    const params = values();
    if (!isValid(...params)) return;
    rows.forEach(({ slider }, i) => {
      if (slider !== held) fit(slider, params[i], example[i], (x) => isValid(...params.with(i, x)));
    });
  }

  for (const { slider, field, box } of rows) {
    box.addEventListener("input", ({ target }) => {
      if (target === slider) field.value = slider.value;
      refit(target);
      onChange();
    });
  }
  refit();
  return { elements: rows.map(({ box }) => box), values };
}
