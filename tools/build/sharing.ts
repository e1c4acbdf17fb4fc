/**
 * In the root's copy, a bundle for each entry point would hold the same code hundreds of times.
 * So neighbours share one, as long as none of them then loads much more than it needs.
 */
import { dirname, join } from "node:path";
import { relativeSpecifier, write } from "../workspace.js";
import { type Contents, writeBundles } from "./bundles.js";
import { moduleExports } from "./facades.js";
import type { Interface } from "./interface.js";

/** The most bytes that an entry point may load, given those that it needs: a few milliseconds more. */
const allowance = (needed: number): number => 1.5 * needed + 80_000;

/** A package or a family, with its own entry point first, and what its own bundle holds. */
export interface Unit {
  entries: Interface[];
  contents: Contents;
}

const pathOf = ({ entries }: Unit): string => entries[0].path;

function sizeOf(units: Unit[]): number {
  const bytes = new Map<string, number>();
  for (const [file, count] of units.flatMap(({ contents }) => [...contents.bytes])) {
    bytes.set(file, Math.max(count, bytes.get(file) ?? 0));
  }
  return [...bytes.values()].reduce((sum, count) => sum + count, 0);
}

/** A bundle stays in its group's folder. Node's modules would keep it from a browser. */
const kindOf = (unit: Unit): string => `${dirname(pathOf(unit))} ${unit.contents.needsNode}`;

function canShare(units: Unit[]): boolean {
  if (new Set(units.map(kindOf)).size > 1) return false;
  const least = Math.min(...units.map((unit) => sizeOf([unit])));
  return sizeOf(units) <= allowance(least);
}

/** Writes the bundles to `out`, and for each entry point the `.cjs` file that takes its part. */
export async function writeShared(units: Unit[], out: string): Promise<void> {
  const groups: Unit[][] = [];
  for (const unit of units) {
    const group = groups.find((members) => canShare([...members, unit]));
    if (group) group.push(unit);
    else groups.push([unit]);
  }
  const bundles = new Map<string, Interface>();
  for (const group of groups) {
    const path = pathOf(group[0]);
    const values = new Map(group.map((unit) => [pathOf(unit), unit.entries[0]]));
    bundles.set(join(out, path), { path, values, types: [] });
    for (const unit of group) {
      for (const entry of unit.entries) {
        const bundle = relativeSpecifier(entry.path, `${path}.bundle.cjs`);
        const fields = [...entry.values.keys()].map((name) => `${name}: part.${name}`);
        const body = moduleExports(entry, `{ ${fields.join(", ")} }`);
        const head = `const part = require("${bundle}")["${pathOf(unit)}"];\n`;
        write(join(out, `${entry.path}.cjs`), head + body);
      }
    }
  }
  await writeBundles(bundles);
}
