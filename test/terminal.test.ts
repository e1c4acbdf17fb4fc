// The estimation commands on a real terminal. Each step waits for output, and none for time.
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT, read } from "../tools/workspace.js";
import { binOf, env } from "./support/shell.js";
import { inTerminal, KEYS } from "./support/terminal.js";

const { up, left, backspace, ctrlA, ctrlC, ctrlD } = KEYS;

const scratch = mkdtempSync(join(tmpdir(), "ogive-terminal-"));
afterAll(() => rmSync(scratch, { recursive: true }));
for (const name of ["fermi", "simple-squiggle"]) symlinkSync(binOf(name), join(scratch, name));

/** Starts a command, and waits for its first output. */
async function start(command, first = "> ") {
  const terminal = inTerminal(command, scratch, { PATH: scratch + delimiter + env.PATH });
  await terminal.shows(first);
  return terminal;
}

test("fermi prompts, survives a bad line, and leaves at Ctrl-D", async () => {
  const { press, status } = await start("fermi");
  await press("5M 12M\r", "=> 5.0M 12.0M\n> ");
  await press("10 1\r", "fermi: line 2: the lower bound must come first, but 10 is above 1\n> ");
  await press("/ (\r", "\n(> ");
  await press("1K\r)\r", "=> 5.0K 12.0K\n> ");
  await press(ctrlD, "\n");
  expect(await status()).toBe(0);
});

test("a line can be edited, completed and recalled", async () => {
  const { press, status } = await start("fermi");
  await press(`139${backspace}${left}2${ctrlA}+ \r`, "=> 124.0\n> ");
  await press(`${up}\r`, "=> 247.0\n> ");
  await press("=: people\r", "people => 247.0\n> ");
  await press(`${up}${up}${backspace}\r`, "=> 259.0\n> ");
  await press("-peo\t", "ple");
  await press("\r", "=> 12.0\n> ");
  await press("exit\r");
  expect(await status()).toBe(0);
});

test("Ctrl-C drops what is typed, and leaves at an empty prompt", async () => {
  const { press, status } = await start("fermi");
  await press(`999${left}${ctrlC}7\r`, "=> 7.0\n> ");
  await press(ctrlC);
  expect(await status()).toBe(130);
});

test("Ctrl-C stops a long run, and the value stays as it was", async () => {
  const { press } = await start("fermi -n 4B -threads 2");
  await press("1 10\r", "=> 1.0 10.0\n> ");
  await press("+ beta 2 3\r", "Sampling: 0%");
  await press(ctrlC, "fermi: line 2: interrupted\n> ");
  await press("* 2\r", "=> 2.0 20.0\n> ");
});

test("Ctrl-C during work that never pauses does not end the input", async () => {
  // The work lasts until a key is waiting to be read.
  const program = `(async () => {
    const { replies } = require(${JSON.stringify(join(ROOT, "dist", "estimate", "terminal.cjs"))});
    for await (const { line } of replies({ text: () => "> " })) {
      const wait = "echo at " + line + "; until read -t 0; do sleep 0.01; done";
      require("node:child_process").execFileSync("bash", ["-c", wait], { stdio: "inherit" });
    }
  })();`;
  writeFileSync(join(scratch, "busy.cjs"), program);
  const { press } = await start("node busy.cjs");
  await press("one\r", "at one\n");
  await press(ctrlC, "> ");
  await press("two\r", "at two\n");
});

test("an executable model shows the progress of a long run", async () => {
  const model = "#!/usr/bin/env -S fermi -f\n1 3\n+ 2 10\n";
  writeFileSync(join(scratch, "model.fermi"), model, { mode: 0o755 });
  const { screen, status } = await start("./model.fermi -n 20M -threads 1", "1 3\n=> 1.0 3.0\n");
  expect(await status()).toBe(0);
  expect(screen()).toMatch(/\+ 2 10\n(\rSampling: \d+%)+\rSampling: 100%\r=> 3\.6 11\.9\n$/);
});

test("with its output sent to a file, fermi still prompts", async () => {
  const { press, status } = await start("fermi > results.txt");
  await press("2 3\r", "\n> ");
  await press(ctrlD);
  expect([await status(), read(scratch, "results.txt")]).toEqual([0, "=> 2.0 3.0\n"]);
});

test("simple-squiggle prompts for one model after another", async () => {
  const { press, shows, status } = await start("simple-squiggle", "Model: ");
  await press("2 *\r", "but found the end\nModel: ");
  await press(`${up} (1 to 10)\r`, "\t-> lognormal(1.84, 0.70)\n");
  await shows("Model: ");
  await press(ctrlD);
  expect(await status()).toBe(0);
});
