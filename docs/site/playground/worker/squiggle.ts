import {
  type Bare,
  Dict,
  Display,
  Dist,
  Fn,
  isList,
  type List,
  type Run,
  run,
  SquiggleError,
  sensitivity,
  untagged,
  type Value,
  type Warning,
} from "@ogive/estimate-squiggle";
import { shortened } from "@ogive/estimate-text";
import { MAX_ROWS, type Mark, type Outcome, type Row, type Step, type View } from "../protocol.js";
import type { Scale } from "./axis.js";
import { calculate, calculatorView, tableView } from "./displays.js";
import { distributionView } from "./distribution.js";
import { functionChart, plotView, scaleOf } from "./plots.js";
import { briefOf, field, formatOf, profileOf, SAMPLES, tag } from "./squiggle-values.js";

const MAX_BRIEF = 80;
const MAX_TEXT = 100_000;

const NAME = "playground";

/** No variable can have this name. */
const RESULT = "the result";

/** What stands for a value on the page. */
const shown = (value: Value): Bare => tag<Display>(value, "showAs") ?? untagged(value);

const isDrawn = (value: Bare): value is Display =>
  value instanceof Display && ["plot", "table", "calculator"].includes(value.type);

const isPlottable = (value: Bare): value is Fn =>
  value instanceof Fn && value.parameters.length === 1 && value.parameters[0].domain !== undefined;

function rowOf(step: string | number, value: Value, startsOpen: boolean): Row {
  const bare = shown(value);
  const text = briefOf(value);
  const isLong = text.length > MAX_BRIEF;
  const hasMore =
    isLong ||
    isList(bare) ||
    bare instanceof Dict ||
    bare instanceof Dist ||
    isDrawn(bare) ||
    isPlottable(bare);
  const state =
    tag<"open" | "closed">(value, "startOpenState") ??
    (startsOpen || isDrawn(bare) ? "open" : "closed");
  return {
    step,
    label: tag<string>(value, "name") ?? (step === RESULT ? "Result" : String(step)),
    brief: shortened(text, MAX_BRIEF),
    doc: tag<string>(value, "doc"),
    state: hasMore ? state : undefined,
  };
}

/** A notebook is read from top to bottom: its strings are paragraphs, and the rest is open. */
function notebookView(parts: List): View {
  const rows = parts.slice(0, MAX_ROWS).map((value, step): Row => {
    const text = untagged(value);
    if (typeof text === "string")
      return { step, label: "", brief: "", doc: text.slice(0, MAX_TEXT) };
    return { ...rowOf(step, value, true), label: tag<string>(value, "name") ?? "" };
  });
  return { kind: "rows", rows, omitted: parts.length - rows.length };
}

/** Rows start open where there are so few that all can be seen. */
function rowsView(model: Run, parts: List | Dict, opens?: string): View {
  const entries = [...parts.entries()].filter(([, value]) => !tag<boolean>(value, "hidden"));
  const first = entries.slice(0, MAX_ROWS);
  model.summarize(
    first.map(([, value]) => untagged(value)).filter((value) => value instanceof Dist),
  );
  const startsOpen = (step: string | number, value: Value): boolean =>
    opens === undefined ? entries.length <= 3 && untagged(value) instanceof Dist : step === opens;
  const rows = first.map(([step, value]) => rowOf(step, value, startsOpen(step, value)));
  return { kind: "rows", rows, omitted: entries.length - rows.length };
}

function distView(dist: Dist, tagged: Value, scale: Scale): View {
  return distributionView(profileOf(dist), {
    samples: SAMPLES,
    scale: { ...scale, tickFormat: scale.tickFormat ?? tag<string>(tagged, "numberFormat") },
    format: formatOf(tagged),
    drivers: () =>
      sensitivity(dist).map(({ name, line, share }) => ({
        label: name ? `${name} (line ${line})` : `line ${line}`,
        share,
      })),
  });
}

function displayView(model: Run, display: Display, tagged: Value): View {
  const { type, kind, fields } = display;
  if (type === "table") return tableView(fields);
  if (type === "calculator") return calculatorView(fields);
  if (kind !== "dist") return plotView(model, display);
  return distView(field(fields, "dist") as Dist, tagged, scaleOf(fields, "xScale"));
}

function viewOf(model: Run, value: Value): View {
  const bare = shown(value);
  if (isList(bare) && tag<boolean>(value, "notebook")) return notebookView(bare);
  if (isList(bare) || bare instanceof Dict) return rowsView(model, bare);
  if (bare instanceof Dist) return distView(bare, value, {});
  if (isPlottable(bare)) return { kind: "chart", chart: functionChart(model, bare, new Dict()) };
  if (!isDrawn(bare)) return { kind: "text", text: briefOf(value).slice(0, MAX_TEXT) };
  return { ...displayView(model, bare, value), title: field<string>(bare.fields, "title") };
}

function inside(model: Run, value: Value, step: Step): Value {
  const bare = shown(value);
  if (typeof step === "object") return calculate(model, (bare as Display).fields, step.inputs);
  return (isList(bare) ? bare[step as number] : (bare as Dict).get(step as string)) as Value;
}

function markOf(
  { span, line, message }: SquiggleError | Warning,
  severity: Mark["severity"],
): Mark {
  return { severity, from: span.start, to: span.end, line, message };
}

export function runSquiggle(source: string): Outcome {
  try {
    const model = run(source, { samples: SAMPLES, name: NAME });
    const { result, bindings } = model;
    const all = new Dict([
      ...(result === undefined ? [] : [[RESULT, result] as const]),
      ...Object.entries(bindings),
    ]);
    const overview = rowsView(model, all, result === undefined ? [...all.keys()].at(-1) : RESULT);
    const viewAt = (path: Step[]): View =>
      path.length === 0
        ? overview
        : viewOf(
            model,
            path.reduce<Value>((value, step) => inside(model, value, step), all),
          );
    // A calculator's inputs are sources too, but have no place in the editor.
    const marks = (): Mark[] =>
      model.warnings
        .filter(({ span }) => span.source.name === NAME)
        .map((each) => markOf(each, "warning"));
    return { marks, viewAt };
  } catch (error) {
    if (error instanceof SquiggleError) return { marks: () => [markOf(error, "error")] };
    throw error;
  }
}
