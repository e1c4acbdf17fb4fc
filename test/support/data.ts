import { readFileSync } from "node:fs";

/** The values in a file that has one JSON value on each line. */
export function readJsonLines(url) {
  const lines = readFileSync(url, "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}
