// What we share with stdlib, and the examples in its docs.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { PEERS, peer } from "../../tools/bench/load.js";
import { read } from "../../tools/workspace.js";

const folderOf = (path) => join(PEERS, "node_modules", "@stdlib", path);

/** Where stdlib has the same function under another name, or has another by the same name. */
const RENAMED = {
  "dists/signrank/pmf": "stats/base/dists/signrank/pdf",
  "iter/mean": "stats/iter/cumean",
  "special/choose": "math/base/special/binomcoef",
  "stats/ztest": "stats/ztest",
  "stats/ztest2": "stats/ztest2",
};

const HOMES = [
  [/^dists\/(.+)\/random$/, "random/base/$1"],
  [/^dists\/.+/, "stats/base/$&"],
  [/^random\/(sample|shuffle)$/, "$&"],
  [/^special\/.+/, "math/base/$&"],
  [/^stats\/(.+)/, "stats/strided/$1"],
  [/^stats\/(.+)/, "stats/base/$1"],
  [/^stats\/.+/, "$&"],
  [/^iter\/(cu.+)/, "stats/iter/$1"],
  [/^iter\/(.+)/, "math/iter/special/$1"],
];

function homeOf(path) {
  const homes = HOMES.filter(([pattern]) => pattern.test(path)).map((rule) =>
    path.replace(...rule),
  );
  return RENAMED[path] ?? homes.find((home) => existsSync(folderOf(home)));
}

/** stdlib has a second package for the form of a statistic that takes a whole array. */
function wholeArrayHomeOf(path) {
  const home = path.replace(/^stats\//, "stats/array/");
  return home !== path && existsSync(folderOf(home)) ? home : undefined;
}

/** Each of our functions that stdlib has too. A companion has the path of a package of its own. */
export function sharedIn(library) {
  return [...library].flatMap(([own, { default: main, ...named }]) => {
    const companions = Object.entries(main ? named : {})
      .filter(([, f]) => f !== main)
      .map(([name, f]) => [own.replace(/[^/]+$/, name), f]);
    return [[own, main], ...companions].flatMap(([path, ours]) => {
      const homes = [homeOf(path), wholeArrayHomeOf(path)].filter(Boolean);
      return homes.map((home) => ({ path, home, ours }));
    });
  });
}

function readmeCode(home) {
  const blocks = read(folderOf(home), "README.md").matchAll(/```javascript\n([^]*?)```/g);
  return Array.from(blocks, ([, code]) => code);
}

function replCode(home) {
  const file = join(folderOf(home), "docs", "repl.txt");
  const steps = existsSync(file) ? read(file).matchAll(/^ +> (.*(?:\n +\.\.\. .*)*)/gm) : [];
  return Array.from(steps, ([, code]) =>
    code
      .replace(/^ +\.\.\. /gm, "")
      .replace(
        /\{\{alias(?::@stdlib\/(.*?))?\}\}/g,
        (_, other) => `(require("@stdlib/${other ?? home}"))`,
      ),
  );
}

/** For stdlib's logging package, which is not installed: it calls `f` at each position. */
function logEachMap(_format, ...args) {
  const f = args.pop();
  const { length } = args.find((arg) => typeof arg === "object");
  for (let i = 0; i < length; i++) f(...args.map((arg) => arg[i] ?? arg));
}

/**
 * Runs the examples in a package's README and REPL text, with `standIn` in its place. A few are
 * calls that stdlib itself refuses, so an error that `isRefusal` ends only its own example.
 */
export function runExamples(home, standIn, isRefusal) {
  const stubs = { [`@stdlib/${home}`]: standIn, "@stdlib/console/log-each-map": logEachMap };
  const require = (name) => stubs[name] ?? peer(name);
  const context = createContext({ require, console: { log() {} } });
  for (const code of [...readmeCode(home), ...replCode(home)]) {
    try {
      runInContext(code, context);
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
  }
}

function packagesIn(home) {
  const homes = readdirSync(folderOf(home)).map((name) => `${home}/${name}`);
  return homes.filter((inner) => existsSync(join(folderOf(inner), "package.json")));
}

/** Every package that stdlib has for a function of a family. */
export function familyHomes() {
  return packagesIn("stats/base/dists").flatMap(packagesIn);
}
