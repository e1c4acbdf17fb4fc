/** What the page asks its worker, and what comes back. Values stay in the worker. */
import type { Input } from "@ogive/estimate-views/displays";
import type { Chart } from "@ogive/estimate-views/chart";

export type { Input };

export type Language = "squiggle" | "fermi";

export interface Model {
  language: Language;
  source: string;
  /** As they were typed. Where one is missing or empty, the default holds. */
  samples?: string;
  seed?: string;
}

export const DEFAULT_SAMPLES: Record<Language, number> = { squiggle: 10_000, fermi: 100_000 };

export interface Settings {
  samples: number;
  seed: number;
}

/** The way from a value to one inside it: a key, an index, or a calculator's inputs. */
export type Step = string | number | { inputs: string[] };

/** A path names the same value after any restart of the worker. The empty one is the whole model. */
export interface Question extends Model {
  path: Step[];
  /** The reader's choice of axis. */
  isLog?: boolean;
  /** Asks for a distribution's main inputs, which take far longer to find than its view. */
  isForDrivers?: boolean;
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
  drivers?: Driver[];
  marks: Mark[];
}

/** A model that has run. */
export interface Outcome {
  /** Showing a value can add a warning. */
  marks(): Mark[];
  viewAt?(path: Step[], isLog?: boolean): View;
  driversAt?(path: Step[]): Driver[];
}

export type View = Content & { title?: string };

type Content =
  | { kind: "text" | "note" | "error"; text: string }
  | { kind: "rows"; rows: Row[]; omitted: number }
  | { kind: "notebook"; parts: (Html | Row)[]; omitted: number }
  | ({ kind: "table" } & Table)
  | ChartView
  | CalculatorView;

/** What `htmlOf` has made of Markdown. Nothing else may be put in the page as markup. */
export interface Html {
  html: string;
}

export interface Table {
  columns: string[];
  cells: Cell[][];
  omitted: number;
}

export interface Driver {
  label: string;
  share: number;
}

/** The most rows in one view. */
export const MAX_ROWS = 200;

/** A value in one line. Its whole view is asked for only when it is opened. */
export interface Row {
  step: Step;
  label: string;
  brief: string;
  doc?: Html;
  /** How it starts. One with no more to show has no state. */
  state?: "open" | "closed";
}

export interface Cell {
  text: string;
  chart?: Chart;
}

export interface ChartView {
  kind: "chart";
  chart: Chart;
  /** Of one distribution. */
  summary?: {
    figures: [label: string, text: string][];
    /** Whether it is exact, and how it was found if not. */
    method: string;
    hasDrivers: boolean;
  };
  /** The figures of several. */
  table?: Table;
}

export interface CalculatorView {
  kind: "calculator";
  description?: Html;
  inputs: Input[];
  runsAtOnce: boolean;
}
