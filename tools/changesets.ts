/**
 * Checks that a changeset names each published package whose source has changed since the last
 * release. The release is known by a record of hashes, so the check needs no remote and no history.
 */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import readChangesets from "@changesets/read";
import {
  allPackages,
  filesUnder,
  isPrivate,
  type Package,
  packages,
  ROOT,
  read,
  umbrella,
  write,
} from "./workspace.js";

interface Release {
  /** Those that were still pending. They tell of what it holds, and of no later change. */
  changesets: string[];
  /** A hash of each package's source, by its name. */
  sources: Record<string, string>;
}

const FOLDER = join(ROOT, ".changeset");
const RECORD = join(FOLDER, "released.json");
const COMMAND = "npm run changesets --";
const USAGE = `Usage: ${COMMAND} [add CHANGESET [SUMMARY] | record]`;

/** The umbrella's source includes the private packages, which are bundled into its command. */
function hashOf(pkg: Package): string {
  const owners = pkg === umbrella ? [umbrella, ...allPackages.filter(isPrivate)] : [pkg];
  const files = owners
    .flatMap(({ folder }) => ["src", "assembly"].flatMap((part) => filesUnder(join(folder, part))))
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".generated.ts"));
  // The same on Windows, where paths and line ends differ.
  const texts = files.map(
    (file) =>
      `${relative(ROOT, file).replaceAll(sep, "/")}\0${read(file).replaceAll("\r\n", "\n")}`,
  );
  return createHash("sha256").update(texts.sort().join("\0")).digest("hex").slice(0, 12);
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const sources = Object.fromEntries([umbrella, ...packages].map((pkg) => [pkg.name, hashOf(pkg)]));
const pending = await readChangesets(ROOT);
const lastRelease = (): Release => JSON.parse(read(RECORD));

function unnamed(): string[] {
  const release = lastRelease();
  const named = pending
    .filter(({ id }) => !release.changesets.includes(id))
    .flatMap(({ releases }) => releases.filter(({ type }) => type !== "none"))
    .map(({ name }) => name);
  return Object.keys(sources).filter(
    (name) => sources[name] !== release.sources[name] && !named.includes(name),
  );
}

function check(): void {
  const problems = pending.flatMap(({ id, releases }) =>
    releases
      .filter(({ name }) => !Object.hasOwn(sources, name))
      .map(({ name }) => `.changeset/${id}.md names ${name}, which is no published package.`),
  );
  const missing = unnamed();
  if (missing.length > 0) {
    problems.push(
      "These have changed since the last release, and no changeset since then names them:",
      ...missing.map((name) => `  ${name}`),
      `To name them in .changeset/NAME.md, old or new: ${COMMAND} add NAME "What a user gets."`,
    );
  }
  if (problems.length > 0) fail(problems.join("\n"));
}

/** Names the missing packages in a changeset, as patches. A summary goes after any that it has. */
function add(id: string, summary?: string): void {
  const file = join(FOLDER, `${id}.md`);
  if (lastRelease().changesets.includes(id))
    fail(`${id} is of the last release: use another name.`);
  if (!existsSync(file) && !summary) fail(`There is no changeset ${id}, so it needs a summary.`);
  const lines = unnamed().map((name) => `"${name}": patch\n`);
  if (lines.length > 0) {
    const text = existsSync(file) ? read(file) : "---\n---\n";
    const named = text.replace(/---.*\n/, (opening) => opening + lines.join(""));
    write(file, summary ? `${named}\n${summary}\n` : named);
  }
  console.log(`Packages added to .changeset/${id}.md: ${lines.length}`);
}

function record(): void {
  const release: Release = { changesets: pending.map(({ id }) => id), sources };
  write(RECORD, `${JSON.stringify(release, null, 2)}\n`);
}

const [action, ...words] = process.argv.slice(2);
if (action === undefined) check();
else if (action === "add" && [1, 2].includes(words.length))
  add(basename(words[0], ".md"), words[1]);
else if (action === "record" && words.length === 0) record();
else fail(USAGE);
