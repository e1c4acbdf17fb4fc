import { isPositive, isProbability } from "./index.js";
import { typeOf } from "./options.js";

/** Returns the value, or throws an error that calls it `name`. */
export type Check<T> = (name: string, value: unknown) => T;

function checkType(name: string, value: unknown, type: string): void {
  const found = typeOf(value);
  if (found !== type) throw new TypeError(`${name} must be of type ${type}, not ${found}`);
}

/** The check for numbers that `hold`, which its error describes as `wanted`. */
export function numberThat(holds: (value: number) => boolean, wanted: string): Check<number> {
  return (name, value) => {
    checkType(name, value, "number");
    if (holds(value as number)) return value as number;
    throw new RangeError(`${name} must be ${wanted}, not ${value}`);
  };
}

export function wholeIn(least: number, most: number): Check<number> {
  const holds = (n: number): boolean => Number.isInteger(n) && n >= least && n <= most;
  return numberThat(holds, `a whole number from ${least} to ${most}`);
}

export const asFinite: Check<number> = (name, value) =>
  numberThat(Number.isFinite, "finite")(name, value);

export const asPositive: Check<number> = (name, value) =>
  numberThat(isPositive, "finite and above 0")(name, value);

export const asProbability: Check<number> = (name, value) =>
  numberThat(isProbability, "in [0, 1]")(name, value);

export const asOpenProbability: Check<number> = (name, value) =>
  numberThat((p) => p > 0 && p < 1, "in (0, 1)")(name, value);

/** Counts this large can still be added, and stepped by 1. */
export const asCount: Check<number> = (name, value) => wholeIn(0, 1e15)(name, value);

export const asFlag: Check<boolean> = (name, value) => {
  checkType(name, value, "boolean");
  return value as boolean;
};

export function oneOf<const T extends string>(choices: readonly T[]): Check<T> {
  return (name, value) => {
    checkType(name, value, "string");
    if (choices.includes(value as T)) return value as T;
    throw new RangeError(`${name} must be one of ${choices.join(", ")}, not "${value}"`);
  };
}

/** Lets the value be left out. */
export function optional<T>(check: Check<T>, fallback: NoInfer<T>): Check<T>;
export function optional<T>(check: Check<T>): Check<T | undefined>;
export function optional<T>(check: Check<T>, fallback?: T): Check<T | undefined> {
  return (name, value) => (value === undefined ? fallback : check(name, value));
}

/** One of some words, by default the first. */
export function choice<const T extends string>(...choices: T[]): Check<T> {
  return optional(oneOf(choices), choices[0]);
}
