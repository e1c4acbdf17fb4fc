// The saved form of a value, which docs/squiggle-format.md describes.
import type { SavedNumber, Saved as SavedQuantities } from "@ogive/estimate-engine";
import type { Form } from "../distributions/dist.js";
import type { Display } from "../values/value.js";

export const FORMAT = "ogive-squiggle";
export const VERSION = 1;

/** A density, by its height at each of `xs`. */
export interface SavedCurve {
  xs: readonly number[];
  ys: readonly number[];
}

/** A density with its point masses. */
export interface SavedShape extends SavedCurve {
  points: readonly (readonly [x: number, mass: number])[];
}

/** One node. `parts` are the indices of the earlier nodes that it refers to. */
export type SavedNode = { parts?: number[] } & (
  | { kind: "number" | "date" | "duration"; value: SavedNumber }
  | { kind: "string"; value: string }
  | { kind: "boolean"; value: boolean }
  | { kind: "list" | "domain" | "tagged" }
  | { kind: "dict"; keys: string[] }
  | { kind: "display"; type: Display["type"]; variant: string }
  | { kind: "run"; samples: number; seed: number }
  | { kind: "distribution"; form: Form; quantity: number; shape?: SavedShape; order?: number }
  | { kind: "builtin"; name: string }
  | { kind: "code"; name: string; parameters: string[]; captures: string[]; body: string }
  | { kind: "function"; bounded: number[] }
);

/** A value as data that JSON can hold. The last node is the value itself. */
export interface Saved {
  format: typeof FORMAT;
  version: number;
  nodes: SavedNode[];
  /** The graph behind all the distributions, in the engine's format. */
  quantities: SavedQuantities;
  /** The name and the line of each source in that graph, by its index. */
  origins: [index: number, name: string, line: number][];
}
