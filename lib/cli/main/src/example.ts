import { inspect } from "node:util";
import { compileFunction } from "node:vm";
import type { Step } from "@ogive/cli-catalog";

/** Runs an example with `scope` as its variables, and prints each statement and its result. */
export function runExample(steps: Step[], scope: Record<string, unknown>): void {
  const body = steps.map(({ code, result }) => {
    const echo = `console.log(${JSON.stringify(`> ${code.replaceAll("\n", "\n... ")}`)});`;
    return `${echo}\n${result === undefined ? code : `show(${code})`};`;
  });
  const colors = process.stdout.isTTY && process.stdout.hasColors();
  const variables = { ...scope, show: (value: unknown) => console.log(inspect(value, { colors })) };
  compileFunction(body.join("\n"), Object.keys(variables))(...Object.values(variables));
}
