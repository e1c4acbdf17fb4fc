#!/usr/bin/env node
import {
  isTerminal,
  messageOf,
  pipedText,
  print,
  printError,
  replies,
  runCommand,
  UsageError,
} from "@ogive/estimate-terminal";
import { parse } from "./parse.js";
import { reduce } from "./reduce.js";
import { show } from "./tree.js";

const HELP = `simple-squiggle: reduces products and quotients of intervals to one lognormal

  simple-squiggle                            prompt for models
  simple-squiggle "(1 to 10) / (1 to 20)"    reduce this one
  simple-squiggle < FILE                     reduce those in a file

A model has numbers, "low to high", lognormal(mu, sigma), * and /, and brackets.`;

function solve(text: string, echoes: boolean): void {
  for (const tree of parse(text)) {
    if (echoes) print(`Model: ${show(tree, String)}`);
    const { squiggleString, array90CI } = reduce(tree, print);
    print(`=> ${squiggleString}`);
    if (array90CI) print(`   ( => ~${array90CI[0]} to ~${array90CI[1]} )`);
  }
}

async function converse(): Promise<void> {
  for await (const { line } of replies({ text: () => "Model: " })) {
    if (line.trim() === "exit") return;
    try {
      if (line.trim()) solve(line, false);
    } catch (error) {
      printError(`simple-squiggle: ${messageOf(error)}`);
    }
  }
}

runCommand("simple-squiggle", async (args) => {
  if (args.some((arg) => /^--?h(elp)?$/.test(arg))) return print(HELP);
  const flag = args.find((arg) => /^--[a-z]/.test(arg));
  if (flag) throw new UsageError(`there is no flag ${flag}`);
  if (args.length > 0) return solve(args.join(" "), false);
  if (await isTerminal(0)) return converse();
  let text = "";
  for await (const lines of pipedText()) text += lines;
  solve(text, true);
});
