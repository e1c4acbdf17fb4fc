/** Runs the tests of some packages, from their source: npm run test:package -- dists/levy/quantile */
import { dirname, join, relative, resolve, sep } from "node:path";
import { x } from "tinyexec";
import { npm } from "./npm.js";
import { allPackages, filesUnder, LIB, type Package, ROOT, read } from "./workspace.js";

/** The tests across packages that take a choice of them, with the groups that each has cases for. */
const ACROSS: [file: string, groups: RegExp][] = [
  ["examples", /^(?!cli)/],
  ["reference", /^(special|dists)$/],
  ["laws", /^dists$/],
  ["against-r", /^stats$/],
];

function fail(message: string): never {
  console.error(`${message}\nUsage: npm run test:package -- PACKAGE... [OPTIONS OF VITEST]`);
  process.exit(2);
}

/** Those that a name, a path under lib/ or a folder means. A family is tested as a whole. */
function packagesOf(word: string): Package[] {
  const folder = relative(LIB, resolve(process.env.INIT_CWD ?? ".", word)).replaceAll(sep, "/");
  const isUnder = ({ path }: Package, top: string): boolean => `${path}/`.startsWith(`${top}/`);
  const named = allPackages.filter(
    (pkg) => pkg.name === word || isUnder(pkg, word) || isUnder(pkg, folder),
  );
  if (named.length === 0) fail(`There is no package ${word}.`);
  const tops = named.map(({ path, group }) => (group === "dists" ? dirname(path) : path));
  return allPackages.filter((pkg) => tops.some((top) => isUnder(pkg, top)));
}

const args = process.argv.slice(2);
const firstOption = args.findIndex((word) => word.startsWith("-"));
const options = firstOption < 0 ? [] : args.splice(firstOption);
if (args.length === 0) fail("Name a package, such as dists/levy/quantile.");
const chosen = args.flatMap(packagesOf);

const own = chosen.flatMap(({ folder }) => filesUnder(join(folder, "test")));
const across = ACROSS.filter(([, groups]) => chosen.some(({ group }) => groups.test(group)));
const files = [...own, ...across.map(([name]) => join(ROOT, "test", `${name}.test.ts`))].filter(
  (file) => file.endsWith(".test.ts"),
);
if (files.length === 0) fail(`${args.join(", ")} has no tests of its own.`);

// A test that starts a command would otherwise try the last build's.
if (files.some((file) => /support\/(shell|terminal)\.js/.test(read(file)))) {
  npm(["run", "build"], ROOT);
}

const vitest = ["run", "--config", "test/vitest.config.ts", "--passWithNoTests"];
const env = { ...process.env, OGIVE_PACKAGES: chosen.map(({ path }) => path).join(" ") };
const { exitCode } = await x("vitest", [...vitest, ...files, ...options], {
  nodeOptions: { cwd: ROOT, env, stdio: "inherit" },
});
process.exitCode = exitCode ?? 1;
