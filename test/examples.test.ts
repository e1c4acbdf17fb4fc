// Runs every @example. A result after `// =>` is JavaScript, in which ~1.23 means a number that
// rounds to those digits.
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import { loadProgram } from "../tools/build/program.js";
import { extractDocs } from "../tools/docs/extract.js";
import { loadLibrary } from "./support/library.js";

const library = await loadLibrary();

function about(text) {
  const [digits, exponent = 0] = text.split("e");
  const decimals = digits.split(".")[1]?.length ?? 0;
  return expect.closeTo(Number(text), decimals - Number(exponent));
}

function statement({ code, result }) {
  if (result === undefined) return `${code};`;
  return `expect(${code}).toEqual(${result.replace(/~(-?[\d.]+(e[+-]?\d+)?)/g, 'about("$1")')});`;
}

test.each(extractDocs(loadProgram()).map((doc) => [doc.pkg.path, doc]))("%s", async (path, doc) => {
  const { default: _, ...exported } = library.get(path);
  const scope = { ...exported, expect, about };
  const main = doc.exports.find(({ name }) => name === doc.main);
  if (main) expect(main.example.some(({ result }) => result)).toBe(true);
  expect(doc.exports.filter(({ summary }) => !summary).map(({ name }) => name)).toEqual([]);
  for (const { example } of doc.exports) {
    const body = `return (async () => {\n${example.map(statement).join("\n")}\n})();`;
    await compileFunction(body, Object.keys(scope))(...Object.values(scope));
  }
});
