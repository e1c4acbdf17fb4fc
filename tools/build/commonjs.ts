/** `require` loads the ES module itself, so both kinds of user share one instance. */
import { basename } from "node:path";
import { write } from "../workspace.js";

/** Writes `stem.cjs` and its types beside `stem.js`. A default export becomes the module. */
export function writeCommonJs(stem: string, hasDefault: boolean): void {
  const module = `"./${basename(stem)}.js"`;
  const [value, type] = hasDefault
    ? ["Object.assign(m.default, m)", "typeof m.default & typeof m"]
    : ["m", "typeof m"];
  write(`${stem}.cjs`, `const m = require(${module});\nmodule.exports = ${value};\n`);
  write(
    `${stem}.d.cts`,
    `import type * as m from ${module} with { "resolution-mode": "import" };\n` +
      `declare const exported: ${type};\nexport = exported;\n`,
  );
}
