/** Reads an argument of the form FILE:COLUMN. */
import { statSync } from "node:fs";
import { Failure } from "@ogive/cli-failure";
import { STDIN } from "./source.js";

export interface Address {
  path: string;
  /** The column's name or number. */
  selector?: string;
}

function isFile(path: string): boolean {
  try {
    return path === STDIN || !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Both parts may hold colons, so the path is the longest start of the word that names a file. */
export function findAddress(word: string): Address | undefined {
  if (isFile(word)) return { path: word };
  for (let at = word.lastIndexOf(":"); at > 0; at = word.lastIndexOf(":", at - 1)) {
    const path = word.slice(0, at);
    if (isFile(path)) return { path, selector: word.slice(at + 1) };
  }
  return undefined;
}

export function addressOf(word: string): Address {
  const address = findAddress(word);
  if (address) return address;
  throw new Failure(`there is no file ${JSON.stringify(word.replace(/:[^:/\\]*$/, ""))}`);
}

export function selectorsOf(addresses: Address[]): string[] {
  return addresses.flatMap(({ selector }) => selector ?? []);
}
