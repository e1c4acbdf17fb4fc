/** Turns views into elements, asking the worker for the inner ones as they are opened. */
import { isLogarithmic } from "@ogive/estimate-views/axis";
import type { Chart } from "@ogive/estimate-views/chart";
import { type Child, element, figures } from "../common/dom.js";
import { draw } from "../common/draw.js";
import { Superseded } from "../common/runner.js";
import { driversOf } from "./drivers.js";
import { formOf } from "./form.js";
import type {
  CalculatorView,
  Cell,
  ChartView,
  Html,
  Model,
  Row,
  Step,
  Table,
  View,
} from "./protocol.js";
import { runner } from "./workers.js";

export interface Place {
  model: Model;
  path: Step[];
}

/** What the user has opened, closed, chosen or entered, by path. It outlasts edits to the model. */
const opened = new Map<string, boolean>();
const logAxes = new Map<string, boolean>();
const entered = new Map<string, Map<string, string>>();

export function forgetChoices(): void {
  for (const choices of [opened, logAxes, entered]) choices.clear();
}

const note = (text: string): Child => element("p", { className: "note" }, text);
const more = (omitted: number): Child =>
  omitted > 0 && note(`and ${omitted.toLocaleString("en-US")} more`);

const prose = (text: Html | undefined): Child =>
  text && element("div", { className: "prose", innerHTML: text.html });

async function viewAt({ model, path }: Place): Promise<View> {
  try {
    const isLog = logAxes.get(JSON.stringify(path));
    const { view, marks } = await runner.ask({ ...model, path, isLog });
    return view ?? { kind: "error", text: marks[0].message };
  } catch (error) {
    if (error instanceof Superseded) throw error;
    return { kind: "error", text: (error as Error).message };
  }
}

async function renderInner(place: Place, step: Step): Promise<HTMLElement> {
  const inner = { ...place, path: [...place.path, step] };
  return render(await viewAt(inner), inner);
}

/** Shows an inner view in `box`, unless something newer takes its place. */
async function refill(
  box: HTMLElement,
  place: Place,
  step: Step,
  before?: Promise<void>,
): Promise<void> {
  try {
    await before;
    box.replaceChildren(await renderInner(place, step));
  } catch (error) {
    if (!(error instanceof Superseded)) throw error;
  }
}

async function row({ step, label, brief, doc, state }: Row, place: Place): Promise<HTMLElement> {
  const heading = [element("b", {}, label), " ", element("span", { className: "brief" }, brief)];
  if (!state) return element("div", { className: "row" }, element("p", {}, ...heading), prose(doc));
  const key = JSON.stringify([...place.path, step]);
  const open = opened.get(key) ?? state === "open";
  const content = element(
    "div",
    { className: "content" },
    open && (await renderInner(place, step)),
  );
  const summary = element("summary", {}, ...heading);
  const details = element("details", { className: "row", open }, summary, prose(doc), content);
  summary.addEventListener("click", () => {
    opened.set(key, !details.open);
    if (!content.hasChildNodes()) refill(content, place, step);
  });
  return details;
}

/** A browser would break a line between a minus and a currency sign. */
const unbroken = (text: string): Child[] =>
  text
    .split(/(−\S{1,30})/)
    .map((part, i) => (i % 2 ? element("span", { className: "whole" }, part) : part));

function table({ columns, cells, omitted }: Table): HTMLElement {
  const cell = ({ text, chart }: Cell): HTMLElement =>
    element("td", {}, ...unbroken(text), chart && draw(chart, 70));
  const head = columns.map((name, i) => {
    const axis = cells.find((line) => line[i].chart)?.[i].chart?.x;
    const hint = axis && isLogarithmic(axis) && element("span", { className: "note" }, " log axis");
    return element("th", { scope: "col" }, name, hint);
  });
  const body = cells.map((line) => element("tr", {}, ...line.map(cell)));
  const parts = [element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...body)];
  return element("div", { className: "table" }, element("table", {}, ...parts), more(omitted));
}

/** A chart, with a switch for the axis of its values: the upright one, if it has two. */
function switchable(chart: Chart, place: Place): HTMLElement {
  const drawing = element("div", {});
  const buttons = ["linear", "log"].map((name) => element("button", { type: "button" }, name));
  function show(shown: Chart): void {
    drawing.replaceChildren(draw(shown, shown.y ? 240 : 190));
    const chosen = Number(isLogarithmic(shown.y ?? shown.x));
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", String(i === chosen)));
  }
  buttons.forEach((button, i) =>
    button.addEventListener("click", async () => {
      logAxes.set(JSON.stringify(place.path), i === 1);
      const view = await viewAt(place).catch(() => undefined);
      if (view?.kind === "chart") show(view.chart);
      else if (view) drawing.replaceChildren(await render(view, place));
    }),
  );
  show(chart);
  const group = element(
    "div",
    { className: "switch", role: "group", ariaLabel: "Axis" },
    ...buttons,
  );
  return element("div", { className: "switchable" }, group, drawing);
}

function chartParts({ chart, summary, table: rows }: ChartView, place: Place): Child[] {
  if (!summary) return [switchable(chart, place), rows && table(rows)];
  const list = figures(summary.figures);
  const longest = Math.max(5, ...summary.figures.map(([, text]) => text.length));
  list.style.setProperty("--figure-width", `${longest + 1}ch`);
  return [
    switchable(chart, place),
    list,
    element("div", { className: "note method" }, summary.method),
    summary.hasDrivers && driversOf({ ...place.model, path: place.path }),
  ];
}

/** In a notebook, what has no name stands bare between the paragraphs. */
async function passage(part: Html | Row, place: Place): Promise<Child> {
  if ("html" in part) return prose(part);
  if (part.label || part.doc || part.state === "closed") return row(part, place);
  return part.state
    ? renderInner(place, part.step)
    : element("p", { className: "figure" }, part.brief);
}

async function calculator(view: CalculatorView, place: Place): Promise<Child[]> {
  const key = JSON.stringify(place.path);
  const texts = entered.get(key) ?? new Map<string, string>();
  entered.set(key, texts);
  const result = element("div", { className: "calculated" });
  const { form, inputs } = formOf(view, texts, () =>
    refill(result, place, { inputs: inputs() }, runner.takeTurn()),
  );
  if (view.runsAtOnce) result.append(await renderInner(place, { inputs: inputs() }));
  return [prose(view.description), form, result];
}

async function partsOf(view: View, place: Place): Promise<Child[]> {
  switch (view.kind) {
    case "text":
    case "note":
      return [view.text];
    case "error":
      return [element("p", { className: "problem" }, view.text)];
    case "chart":
      return chartParts(view, place);
    case "notebook":
      return [
        ...(await Promise.all(view.parts.map((one) => passage(one, place)))),
        more(view.omitted),
      ];
    case "rows":
      return [...(await Promise.all(view.rows.map((one) => row(one, place)))), more(view.omitted)];
    case "table":
      return [table(view)];
    case "calculator":
      return calculator(view, place);
  }
}

export async function render(view: View, place: Place): Promise<HTMLElement> {
  const title = view.title !== undefined && element("b", {}, view.title);
  return element("div", { className: `${view.kind}-view` }, title, ...(await partsOf(view, place)));
}
