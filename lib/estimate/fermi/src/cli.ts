#!/usr/bin/env node
import {
  isTerminal,
  pipedText,
  print,
  readModel,
  replies,
  runCommand,
} from "@ogive/estimate-terminal";
import { cleanModel } from "@ogive/estimate-text";
import { linesOf } from "./calculator.js";
import { readFlags } from "./flags.js";
import { HELP } from "./help.js";
import { COMMANDS } from "./parse.js";
import { Runner } from "./runner.js";

async function converse(runner: Runner): Promise<void> {
  const { brackets, variables } = runner.calculator;
  const commands = [...new Set(COMMANDS.values()), "beta", "dump", "mx"];
  const prompt = {
    text: () => `${"(".repeat(brackets.length)}> `,
    words: () => [...commands, ...variables.keys()],
  };
  for await (const { line, signal } of replies(prompt)) {
    if (!(await runner.run(cleanModel(line), signal))) return;
  }
}

async function runModel(
  runner: Runner,
  texts: Iterable<string> | AsyncIterable<string>,
): Promise<void> {
  for await (const text of texts) {
    const lines = linesOf(text, runner.calculator.lines);
    runner.readAhead(lines);
    for (const line of lines) {
      if (!(await runner.run(line))) return;
    }
  }
  const unfinished = runner.calculator.unfinished();
  if (unfinished) runner.fail(unfinished.line, unfinished.message);
}

runCommand("fermi", async (args) => {
  const flags = readFlags(args);
  if (flags.help) return print(HELP);
  const runner = new Runner(flags);
  if (flags.file === undefined && (await isTerminal(0))) return converse(runner);
  await runModel(runner, flags.file === undefined ? pipedText() : [readModel(flags.file)]);
  if (runner.hasFailed) process.exitCode = 1;
});
