// Runs the examples in the README and the manual, and follows their links.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, read } from "../tools/workspace.js";
import { expected } from "./support/results.js";
import { run } from "./support/shell.js";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

const COMMANDS = Object.entries(JSON.parse(read(ROOT, "package.json")).bin).map(
  ([name, file]) => `${name}() { node ${file} "$@"; }`,
);

/** A block as a module. One with no imports has the umbrella's namespaces. */
function moduleOf(block) {
  const imports = /^import /m.test(block)
    ? ""
    : 'import { dists, random, special, stats } from "ogive";';
  const checked = block
    .replace(/^(.*); \/\/ => (.*)$/gm, (_, code, result) => `check(${code}, ${expected(result)});`)
    .replace(/^(.*); \/\/ throws (\w+)$/gm, "assert.throws(() => $1, $2);");
  return `import assert from "node:assert/strict";
    import { about, check } from "./test/support/results.js";${imports}\n${checked}`;
}

const anchorsOf = (file) =>
  Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(pages.filter((page) => page.endsWith(".md")))("%s", (page) => {
  const text = read(ROOT, page);
  const blocks = Array.from(text.matchAll(/^```js\n([^]*?)^```/gm), ([, block]) => block);

  test.for(blocks)("example %#", (block) => {
    const { stderr, status } = run("node", ["--input-type=module", "-e", moduleOf(block)], {
      cwd: ROOT,
    });
    expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  });

  test.for([...text.matchAll(/^\$ (.*)\n((?:(?!\$ |```).*\n)*)/gm)])(
    "$ $1",
    ([, command, printed]) => {
      const script = `${COMMANDS.join("\n")}\n${command} 2>&1`;
      expect(run("bash", ["-c", script], { cwd: ROOT }).stdout).toBe(printed);
    },
  );

  test("has no broken link", () => {
    const broken = [...text.matchAll(/\]\((?!http)([^)#\s]*)#?([^)\s]*)\)/g)].filter(
      ([, path, anchor]) => {
        const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
