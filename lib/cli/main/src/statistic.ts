/** Runs any statistic, test or fit, as its types and docs describe it. */
import { readFileSync } from "node:fs";
import { printable } from "@ogive/estimate-text";
import { argumentsOf, type Binding, chooseCall, flagsOf } from "./arguments.js";
import type { Call, Calls } from "@ogive/cli-catalog/calls";
import { catalog, type Entry, load } from "@ogive/cli-catalog";
import { Failure } from "@ogive/cli-failure";
import { note } from "@ogive/cli-table/source";
import { readCommandLine } from "./flags.js";
import { format, formatJson } from "./format.js";

function textOf(result: unknown, { givesTuple }: Call): string {
  const { print } = Object(result);
  if (typeof print === "function") return print().trimEnd();
  const isColumn = (Array.isArray(result) || ArrayBuffer.isView(result)) && !givesTuple;
  return isColumn ? (result as number[]).join("\n") : format(result);
}

/** Says which parameter each of a fit's bare numbers is. A family's `support` takes them all. */
function nameParameters({ path }: Entry, bindings: Binding[], values: number[]): void {
  const given = bindings.find(({ slot }) => slot.name === "family")?.value;
  const family = given ?? path.split("/")[1];
  const support = catalog.find((entry) => entry.path === `dists/${family}/support`);
  const names = support?.functions.find(({ name }) => name === support.main)?.parameters;
  if (names?.length !== values.length) return;
  note(`${family} with ${names.map(({ name }, i) => `${name} = ${values[i]}`).join(", ")}`);
}

/** The library's message, and which column each parameter in it stands for. */
function explained({ message }: Error, bindings: Binding[]): string {
  const mentioned = bindings
    .filter(
      ({ label, value }) => Array.isArray(value) && new RegExp(`\\b${label}\\b`).test(message),
    )
    .map(({ slot, label, word }, i) => `${label}${slot.isRepeated ? `[${i}]` : ""} is ${word}`);
  return mentioned.length > 0 ? `${message} (${mentioned.join(", ")})` : message;
}

export async function statistic(
  entry: Entry,
  words: string[],
): Promise<string | AsyncIterable<string>> {
  const all: Calls = JSON.parse(readFileSync(new URL("calls.json", import.meta.url), "utf8"));
  const calls = all[entry.path];
  if (entry.path === "stats/moving")
    return (await import("./moving.js")).runMoving(calls[0], words);
  const line = readCommandLine(entry.path, words, flagsOf(entry.path, calls[0]));
  const [call, bindings] = chooseCall(entry.path, calls, line);
  const args = await argumentsOf(entry.path, call, bindings, line);
  const f = (await load(entry))[entry.main as string] as (...args: unknown[]) => unknown;
  let result: unknown;
  try {
    result = f(...args);
  } catch (error) {
    throw new Failure(explained(error as Error, bindings));
  }
  if (call.givesTuple) nameParameters(entry, bindings, result as number[]);
  return `${printable(line.isJson ? formatJson(result) : textOf(result, call))}\n`;
}
