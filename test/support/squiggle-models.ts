import { readdirSync, readFileSync } from "node:fs";
import { isPortable } from "../../tools/bench/squiggle-models.js";

const FOLDER = new URL("../../docs/models/", import.meta.url);

/** The name and the text of each long model. */
export const MODELS = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".squiggle"))
  .map((file) => [file, readFileSync(new URL(file, FOLDER), "utf8")]);

/** Those that 0.10 can run too. */
export const PORTABLE_MODELS = MODELS.filter(([, source]) => isPortable(source));
