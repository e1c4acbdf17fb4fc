/** `npm run kernel -- PATH [NAME]` prints the kernels of a package's functions, or why they have none. */
import { join } from "node:path";
import { filesUnder, packages, read } from "../workspace.js";
import { attach } from "./attach.js";
import { listing } from "./listing.js";

function fail(message: string): never {
  console.error(`${message}\nUsage: npm run kernel -- PATH [NAME], such as dists/normal/cdf sf`);
  process.exit(1);
}

const [path = "", name] = process.argv.slice(2);
const pkg = packages.find((candidate) => candidate.path === path.replace(/^lib\/|\/$/g, ""));
if (!pkg) fail(`There is no package at "${path}".`);

const functions = filesUnder(join(pkg.folder, "src"))
  .flatMap((file) => attach(file, read(file)).functions)
  .filter(({ program, obstacle }) => program ?? obstacle);
if (functions.length === 0) fail(`${pkg.path} has no function that could have a kernel.`);

const chosen = functions.filter((found) => found.name === (name ?? found.name));
if (chosen.length === 0) {
  fail(`${pkg.path} has ${functions.map((found) => found.name).join(", ")}, but no ${name}.`);
}

for (const found of chosen) {
  const { program, obstacle } = found;
  console.log(program ? listing(found, program) : `;; ${found.name} stays scalar. ${obstacle}`);
}
