/** What the page asks its worker, and what comes back. Values stay in the worker. */
import type { Chart } from "../common/chart.js";

export type Language = "squiggle" | "fermi";

export interface Model {
  language: Language;
  source: string;
}

/** The way from a value to one inside it: a key, an index, or a calculator's inputs. */
export type Step = string | number | { inputs: string[] };

/** A path names the same value after any restart of the worker. The empty one is the whole model. */
export interface Question extends Model {
  path: Step[];
}

/** A fault or a warning, with its offsets in the source. */
export interface Mark {
  severity: "error" | "warning";
  from: number;
  to: number;
  line: number;
  message: string;
}

export interface Answer {
  /** Missing if the model did not run to its end. */
  view?: View;
  marks: Mark[];
}

/** A model that has run. */
export interface Outcome {
  /** Showing a value can add a warning. */
  marks(): Mark[];
  viewAt?(path: Step[]): View;
}

export type View = Content & { title?: string };

type Content =
  | { kind: "text" | "error"; text: string }
  | { kind: "chart"; chart: Chart }
  | { kind: "rows"; rows: Row[]; omitted: number }
  | { kind: "table"; columns: string[]; cells: Cell[][]; omitted: number }
  | DistributionView
  | CalculatorView;

/** The most rows in one view. */
export const MAX_ROWS = 200;

/** A value in one line. Its whole view is asked for only when it is opened. */
export interface Row {
  step: Step;
  label: string;
  brief: string;
  doc?: string;
  /** How it starts. One with no more to show has no state. */
  state?: "open" | "closed";
}

export interface Cell {
  text: string;
  chart?: Chart;
}

export interface DistributionView {
  kind: "distribution";
  chart: Chart;
  figures: [label: string, text: string][];
  /** Whether it is exact, and how it was found if not. */
  method: string;
  drivers: { label: string; share: number }[];
}

export interface CalculatorView {
  kind: "calculator";
  description?: string;
  inputs: Input[];
  runsAtOnce: boolean;
}

export interface Input {
  control: "text" | "textArea" | "checkbox" | "select";
  name: string;
  description?: string;
  initial: string;
  options: string[];
}
