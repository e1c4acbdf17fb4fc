/** Turns views into elements, asking the worker for the inner ones as they are opened. */
import { type Child, element, figures } from "../common/dom.js";
import { draw } from "../common/draw.js";
import { percent } from "../common/numbers.js";
import { type Runner, Superseded } from "../common/runner.js";
import { formOf } from "./form.js";
import type {
  Answer,
  CalculatorView,
  Cell,
  DistributionView,
  Model,
  Question,
  Row,
  Step,
  View,
} from "./protocol.js";

export interface Place {
  runner: Runner<Question, Answer>;
  model: Model;
  path: Step[];
}

/** What the user has opened, closed or entered, by path. It outlasts edits to the model. */
const opened = new Map<string, boolean>();
const entered = new Map<string, Map<string, string>>();

const note = (text: string | undefined): Child =>
  text !== undefined && element("p", { className: "note" }, text);
const more = (omitted: number): Child =>
  omitted > 0 && note(`and ${omitted.toLocaleString("en-US")} more`);

async function renderInner(place: Place, step: Step): Promise<HTMLElement> {
  const inner = { ...place, path: [...place.path, step] };
  const { view, marks } = await place.runner
    .ask({ ...place.model, path: inner.path })
    .catch((error): Answer => {
      if (error instanceof Superseded) throw error;
      return { view: { kind: "error", text: error.message }, marks: [] };
    });
  return render(view ?? { kind: "error", text: marks[0].message }, inner);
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
  if (!state) return element("div", { className: "row" }, element("p", {}, ...heading), note(doc));
  const key = JSON.stringify([...place.path, step]);
  const open = opened.get(key) ?? state === "open";
  const content = element(
    "div",
    { className: "content" },
    open && (await renderInner(place, step)),
  );
  const summary = element("summary", {}, ...heading);
  const details = element("details", { className: "row", open }, summary, note(doc), content);
  summary.addEventListener("click", () => {
    opened.set(key, !details.open);
    if (!content.hasChildNodes()) refill(content, place, step);
  });
  return details;
}

function distribution(view: DistributionView): Child[] {
  const drivers = view.drivers.flatMap(({ label, share }) => {
    const bar = element("span", { className: "bar" });
    bar.style.width = percent(share);
    return [
      element("code", {}, label),
      bar,
      element("span", { className: "share" }, `${Math.round(100 * share)}%`),
    ];
  });
  return [
    draw(view.chart, 210),
    figures(view.figures),
    element("div", { className: "note method" }, view.method),
    drivers.length > 0 &&
      element(
        "div",
        { className: "drivers" },
        element("b", {}, "What drives the spread"),
        ...drivers,
      ),
  ];
}

function table(columns: string[], cells: Cell[][]): HTMLElement {
  const cell = ({ text, chart }: Cell): HTMLElement =>
    element("td", {}, text, chart && draw({ ...chart, x: { ...chart.x, label: undefined } }, 80));
  const head = element("tr", {}, ...columns.map((name) => element("th", { scope: "col" }, name)));
  const body = cells.map((line) => element("tr", {}, ...line.map(cell)));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
}

async function calculator(view: CalculatorView, place: Place): Promise<Child[]> {
  const key = JSON.stringify(place.path);
  const texts = entered.get(key) ?? new Map<string, string>();
  entered.set(key, texts);
  const result = element("div", { className: "calculated" });
  const { form, inputs } = formOf(view, texts, () =>
    refill(result, place, { inputs: inputs() }, place.runner.takeTurn()),
  );
  if (view.runsAtOnce) result.append(await renderInner(place, { inputs: inputs() }));
  return [note(view.description), form, result];
}

async function partsOf(view: View, place: Place): Promise<Child[]> {
  switch (view.kind) {
    case "text":
      return [view.text];
    case "error":
      return [element("p", { className: "problem" }, view.text)];
    case "chart":
      return [draw(view.chart, 240)];
    case "distribution":
      return distribution(view);
    case "rows":
      return [...(await Promise.all(view.rows.map((one) => row(one, place)))), more(view.omitted)];
    case "table":
      return [table(view.columns, view.cells), more(view.omitted)];
    case "calculator":
      return calculator(view, place);
  }
}

export async function render(view: View, place: Place): Promise<HTMLElement> {
  const title = view.title !== undefined && element("b", {}, view.title);
  return element("div", { className: view.kind }, title, ...(await partsOf(view, place)));
}
