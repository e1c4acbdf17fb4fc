/** Lints and formats the reference generator with Ruff. With --check, only reports. */
import { join, relative } from "node:path";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { filesUnder, ROOT, read, write } from "./workspace.js";

const settings = { "line-length": 100, lint: { select: ["E4", "E7", "E9", "F"] } };
const ruff = new Workspace(settings, PositionEncoding.Utf16);

const folders = ["reference", "bench/python"].map((folder) => join(ROOT, "tools", folder));
for (const file of folders.flatMap(filesUnder).filter((name) => name.endsWith(".py"))) {
  const source = read(file);
  const problems: string[] = ruff.check(source).map(({ message }: Error) => message);
  const formatted = ruff.format(source);
  if (!process.argv.includes("--check")) write(file, formatted);
  else if (formatted !== source) problems.push("run npm run format");
  for (const problem of problems) console.error(`${relative(ROOT, file)}: ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}
