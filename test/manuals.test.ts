// Runs the transcripts in the manuals of the estimation commands.
import { expect, test } from "vitest";
import { ROOT, read } from "../tools/workspace.js";
import { binOf, run } from "./support/shell.js";

test.each(["fermi", "simple-squiggle"])("docs/%s.md shows what the command prints", (name) => {
  const transcripts = [...read(ROOT, "docs", `${name}.md`).matchAll(/^\$ (.*)\n([^`]*)/gm)];
  expect(transcripts.length).toBeGreaterThan(0);
  for (const [, command, printed] of transcripts) {
    const script = `${command.replace(name, '"$0"')} 2>&1`;
    expect(run("sh", ["-c", script, binOf(name)]).stdout).toBe(printed);
  }
});
