/** What the comparison needs of a library, and a way to ask one that runs in another language. */
import { spawnSync } from "node:child_process";
import type { Case } from "./cases.js";

/** A library's name and version, and its result for each case, or undefined if it has none. */
export interface Answers {
  title: string;
  results: (number | undefined)[];
}

export type Peer = (cases: Case[]) => Answers;

/** The family of a distribution's case, or "" for any other. */
export function familyOf({ path }: Case): string {
  const [group, family] = path.split("/");
  return group === "dists" ? family : "";
}

/**
 * Runs `prelude`, which prints the title, and then each of `lines`, which prints one number.
 * A case with no line is one that the peer does not offer.
 */
export function runScript(
  [command, ...args]: string[],
  prelude: string,
  lines: (string | undefined)[],
): Answers {
  const asked = lines.filter((line) => line !== undefined);
  const input = [prelude, ...asked, ""].join("\n");
  const run = spawnSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (run.status !== 0) {
    throw new Error(`${command} failed: ${run.stderr?.trim().split("\n").at(-1) || run.error}`);
  }
  const [title, ...printed] = run.stdout.trim().split("\n");
  if (printed.length !== asked.length) {
    throw new Error(`${command} gave ${printed.length} results for ${asked.length} cases`);
  }
  const values = printed.map((text) => Number(text.replace(/inf/i, "Infinity"))).values();
  return { title, results: lines.map((line) => (line ? values.next().value : undefined)) };
}
