/** The parts of a list or a dict, a line each, and which of them start open. */
import {
  type Bare,
  Dict,
  Dist,
  Fn,
  isList,
  type List,
  type Run,
  untagged,
  type Value,
} from "@ogive/estimate-squiggle";
import { shortened } from "@ogive/estimate-text";
import { briefOf, isDrawn, isHidden, shown, tag } from "@ogive/estimate-views/values";
import { MAX_ROWS, type Row, type View } from "../protocol.js";
import { htmlOf } from "./html.js";

/** No variable can have this name. */
export const RESULT = "the result";

const MAX_BRIEF = 80;

/** Parts start open only where there are so few that all can be seen. */
const [FEW, FEW_IN_ANSWER] = [3, 6];

/** The answer is open to this depth, but for any list or dict in it that is not short. */
const [OPEN_DEPTH, SHORT] = [3, 20];

type Entry = [step: string | number, value: Value];

export const isPlottable = (value: Bare): value is Fn =>
  value instanceof Fn && value.parameters.length === 1;

const hasParts = (value: Bare): value is List | Dict => isList(value) || value instanceof Dict;

/** Only bindings are hidden: a value that is put in a list, or is the result, was asked for. */
const entriesOf = (parts: List | Dict): Entry[] =>
  [...parts.entries()].filter(
    ([step, value]) => isList(parts) || step === RESULT || !isHidden(value),
  );

function rowOf([step, value]: Entry, startsOpen: boolean): Row {
  const [bare, text, doc] = [shown(value), briefOf(value), tag<string>(value, "doc")];
  const hasMore =
    text.length > MAX_BRIEF ||
    hasParts(bare) ||
    bare instanceof Dist ||
    isDrawn(bare) ||
    isPlottable(bare);
  const state = tag<"open" | "closed">(value, "startOpenState") ?? (startsOpen ? "open" : "closed");
  return {
    step,
    label: tag<string>(value, "name") ?? (step === RESULT ? "Result" : String(step)),
    brief: tag<boolean>(value, "notebook") ? "notebook" : shortened(text, MAX_BRIEF),
    doc: doc === undefined ? undefined : htmlOf(doc),
    state: hasMore ? state : undefined,
  };
}

function rowsOf(model: Run, entries: Entry[], startsOpen: (entry: Entry) => boolean): View {
  const first = entries.slice(0, MAX_ROWS);
  model.summarize(
    first.map(([, value]) => untagged(value)).filter((value) => value instanceof Dist),
  );
  const rows = first.map((entry) => rowOf(entry, startsOpen(entry)));
  return { kind: "rows", rows, omitted: entries.length - rows.length };
}

/** Of all that a model shows, the name of its answer: the result, or else the last variable. */
export const answerIn = (all: Dict): string | number | undefined =>
  all.has(RESULT) ? RESULT : entriesOf(all).at(-1)?.[0];

/** The answer is open, and so is any plot, table or calculator that is not already in it. */
export function overviewOf(model: Run, all: Dict): View {
  const answer = answerIn(all);
  const result = untagged(all.get(RESULT) ?? 0);
  const inResult = new Set<Value>(
    [result, ...(hasParts(result) ? result.values() : [])].slice(0, MAX_ROWS),
  );
  return rowsOf(
    model,
    entriesOf(all),
    ([step, value]) =>
      step === answer ||
      (isDrawn(shown(value)) && !inResult.has(value) && !inResult.has(untagged(value))),
  );
}

/** @param depth - how far inside the answer the parts are, if they are in it */
export function partsView(model: Run, parts: List | Dict, depth: number = Infinity): View {
  const entries = entriesOf(parts);
  const opensAll = depth <= OPEN_DEPTH && entries.length <= FEW_IN_ANSWER;
  return rowsOf(model, entries, ([, value]) => {
    const bare = shown(value);
    if (bare instanceof Dist) return entries.length <= FEW || (opensAll && depth === 1);
    if (hasParts(bare)) return opensAll && (isList(bare) ? bare.length : bare.size) <= SHORT;
    return isDrawn(bare) || opensAll;
  });
}

/** A notebook is read from top to bottom: its strings are Markdown, and the rest is open. */
export function notebookView(list: List): View {
  const entries = entriesOf(list);
  const parts = entries.slice(0, MAX_ROWS).map(([step, value]) => {
    const text = untagged(value);
    if (typeof text === "string") return htmlOf(text);
    return { ...rowOf([step, value], true), label: tag<string>(value, "name") ?? "" };
  });
  return { kind: "notebook", parts, omitted: entries.length - parts.length };
}
