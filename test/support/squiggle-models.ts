import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("../../docs/models/", import.meta.url);

/** The name and the text of each long model. */
export const MODELS = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".squiggle"))
  .map((file) => [file, readFileSync(new URL(file, FOLDER), "utf8")]);
