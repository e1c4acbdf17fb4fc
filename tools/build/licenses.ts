import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { read } from "../workspace.js";

/** The licences of the outside libraries among a bundle's input files, which must go with their code. */
export function licensesOf(inputs: string[]): string {
  const folders = inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const texts = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file`);
    return `${basename(folder)}\n\n${read(folder, file).trim()}\n`;
  });
  return texts.join("\n\n");
}
