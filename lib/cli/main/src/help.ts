import { catalog, find } from "@ogive/cli-catalog";
import { UsageError } from "@ogive/cli-failure";
import { USAGE } from "./usage.js";

/** A package's REPL doc, a folder's list of packages, or the usage. */
export function help(words: string[]): string {
  if (words.length === 0) return USAGE;
  if (words.length > 1) throw new UsageError("help takes one path, such as dists/levy/quantile");
  const path = words[0].replace(/\/$/, "");
  const inside = catalog.filter((entry) => entry.path.startsWith(`${path}/`));
  if (inside.length === 0) return find(path).entry.help;
  return inside.map((entry) => `${entry.path}\n    ${entry.description}\n`).join("");
}
