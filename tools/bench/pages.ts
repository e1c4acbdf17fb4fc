/**
 * Measures the manual's tables again: npm run bench:docs [-- SUITE...]
 *
 * A page marks the place of a suite's output with `<!-- bench SUITE -->` and `<!-- end -->`. With
 * `<!-- bench SUITE summary -->` it gets the last table, which the first form leaves out.
 */
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, read, write } from "../workspace.js";
import { SUMMARY_TITLE } from "./report.js";

const PLACE = /^(<!-- bench (\S+)( summary)? -->)$[^]*?^(?=<!-- end -->)/gm;

const wanted = process.argv.slice(2);
const outputs = new Map<string, string>();

function outputOf(suite: string): string {
  const args = [...process.execArgv, join(ROOT, "tools", "bench", "main.ts"), suite];
  const output = outputs.get(suite) ?? execFileSync(process.execPath, args, { encoding: "utf8" });
  outputs.set(suite, output);
  return output;
}

function measured(suite: string, isSummary: boolean): string {
  const [machine, peers, ...lines] = outputOf(suite).split("\n");
  const [tables, summary] = lines.join("\n").split(SUMMARY_TITLE);
  const source = `From \`npm run bench -- ${suite}\`: ${machine}.`;
  return isSummary
    ? `${source} The peers are ${peers}.\n\n${SUMMARY_TITLE}${summary}`
    : `${source}\n\n${tables.trim()}\n`;
}

for (const name of readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"))) {
  const text = read(ROOT, "docs", name).replace(PLACE, (old, mark, suite, summary) =>
    wanted.length > 0 && !wanted.includes(suite)
      ? old
      : `${mark}\n\n${measured(suite, Boolean(summary))}\n`,
  );
  write(join(ROOT, "docs", name), text);
}
