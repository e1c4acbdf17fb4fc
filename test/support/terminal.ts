import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, vi } from "vitest";
import { env } from "./shell.js";

export const KEYS = {
  up: "\x1b[A",
  left: "\x1b[D",
  backspace: "\x7f",
  ctrlA: "\x01",
  ctrlC: "\x03",
  ctrlD: "\x04",
};

/** Runs a shell command on a pseudo-terminal, which util-linux's `script` provides. */
export function inTerminal(command, cwd, variables = {}) {
  const child = spawn("script", ["-qec", `stty cols 200 rows 50; exec ${command}`, "/dev/null"], {
    cwd,
    env: { ...env, SHELL: "/bin/sh", TERM: "xterm", ...variables },
  });
  // The command ends when its terminal hangs up.
  onTestFinished(() => void child.kill("SIGKILL"));
  const closed = once(child, "close");
  let written = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (written += text));
  const screen = () => stripVTControlCharacters(written).replace(/\r+\n/g, "\n");

  let seen = 0;
  /** Waits for text that comes after all that has been waited for. */
  async function shows(text) {
    await vi.waitFor(() => expect(screen().slice(seen)).toContain(text), { timeout: 50_000 });
    seen = screen().indexOf(text, seen) + text.length;
  }

  return {
    screen,
    shows,
    /** Presses keys, and waits for the answer. */
    press(keys, answer = "") {
      child.stdin.write(keys);
      return shows(answer);
    },
    status: async () => (await closed)[0],
  };
}
