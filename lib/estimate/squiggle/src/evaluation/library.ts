// What the evaluator knows of the builtins. They are handed to it, since they depend on it.
import { Fn, type Value } from "../values/value.js";

/** A function of numbers that never throws. */
export type Scalar = (...args: number[]) => Value;

/** A function that is written in TypeScript. */
export abstract class Native extends Fn {
  abstract readonly isDecorator: boolean;

  /** The same function for this many arguments that are known to be numbers, if it has one. */
  abstract scalar(count: number): Scalar | undefined;
}

/** Every name that a model starts with. */
export class Library {
  readonly namespaces: ReadonlySet<string>;

  /** @param oldNames - the globals that only the dialect of 2022 has */
  constructor(
    readonly globals: ReadonlyMap<string, Value>,
    readonly oldNames: ReadonlySet<string>,
  ) {
    const dotted = [...globals.keys()].filter((name) => name.includes("."));
    this.namespaces = new Set(dotted.map((name) => name.split(".")[0]));
  }

  builtin(name: string): Native {
    const found = this.globals.get(name);
    if (found instanceof Native) return found;
    throw new TypeError(`there is no builtin ${name}`);
  }
}
