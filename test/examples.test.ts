// Runs every @example.
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import { docsOf } from "../tools/build/docs.js";
import { chosen } from "./support/chosen.js";
import { loadLibrary } from "./support/library.js";
import { about, expected } from "./support/results.js";

const library = await loadLibrary();
const docs = await docsOf(chosen);

/** An example may name a statistic as the umbrella does, to hand it to a form such as `moving`. */
const stats = new Proxy({}, { get: (_, name) => library.get(`stats/${name}`).default });

function statement({ code, result }) {
  if (result === undefined) return `${code};`;
  return `expect(${code}).toEqual(${expected(result)});`;
}

test.each(docs.map((doc) => [doc.pkg.path, doc]))("%s", async (path, doc) => {
  const { default: _, ...exported } = library.get(path);
  const scope = { stats, ...exported, expect, about };
  const main = doc.exports.find(({ name }) => name === doc.main);
  if (main) expect(main.example.some(({ result }) => result)).toBe(true);
  expect(doc.exports.filter(({ summary }) => !summary).map(({ name }) => name)).toEqual([]);
  for (const { example } of doc.exports) {
    const body = `return (async () => {\n${example.map(statement).join("\n")}\n})();`;
    await compileFunction(body, Object.keys(scope))(...Object.values(scope));
  }
});
