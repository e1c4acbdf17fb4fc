import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../../tools/workspace.js";

/** The environment without what `npm run` adds, which would steer a nested npm. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cache)$)|^VITEST/.test(name),
  ),
);

/** Runs a program to its end, and returns its status, stdout and stderr. */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { encoding: "utf8", env, timeout: 600_000, ...options });
}

/** The output of a program that must succeed. */
export function output(program, args, cwd, options = {}) {
  const { status, stdout, stderr } = run(program, args, { cwd, ...options });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export const CLI = join(ROOT, "dist", "cli.js");

/** The built command of an estimation tool. */
export const binOf = (name) => join(ROOT, "dist", "bin", `${name}.cjs`);

/** Runs the built `ogive` command. */
export const ogive = (args, options = {}) => run(process.execPath, [CLI, ...args], options);
