/** Runs any statistic, test or fit, as its types and docs describe it. */
import { readFileSync } from "node:fs";
import { printable } from "@ogive/estimate-text";
import { argumentsOf, type Binding, chooseCall, TALLY, takesTable } from "./arguments.js";
import type { Call, Calls } from "@ogive/cli-catalog/calls";
import { type Entry, load } from "@ogive/cli-catalog";
import { Failure } from "@ogive/cli-failure";
import { readCommandLine } from "./flags.js";
import { format, formatJson } from "./format.js";

function textOf(result: unknown, { givesTuple }: Call): string {
  const { print } = Object(result);
  if (typeof print === "function") return print().trimEnd();
  const isColumn = (Array.isArray(result) || ArrayBuffer.isView(result)) && !givesTuple;
  return isColumn ? (result as number[]).join("\n") : format(result);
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

export async function statistic(entry: Entry, words: string[]): Promise<string> {
  const all: Calls = JSON.parse(readFileSync(new URL("calls.json", import.meta.url), "utf8"));
  const calls = all[entry.path];
  const { parameters, options } = calls[0];
  const flags = parameters.some(takesTable) ? [...options, TALLY] : options;
  const line = readCommandLine(entry.path, words, flags);
  const [call, bindings] = chooseCall(entry.path, calls, line.positionals);
  const args = await argumentsOf(call, bindings, line);
  const f = (await load(entry))[entry.main as string] as (...args: unknown[]) => unknown;
  let result: unknown;
  try {
    result = f(...args);
  } catch (error) {
    throw new Failure(explained(error as Error, bindings));
  }
  return `${printable(line.isJson ? formatJson(result) : textOf(result, call))}\n`;
}
