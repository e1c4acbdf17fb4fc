/** The packages' documentation, which is read again only where the source has changed. */
import type ts from "typescript";
import type { PackageDoc } from "../docs/extract.js";
import { relatedTo } from "../docs/related.js";
import type { Package } from "../workspace.js";
import { Cached } from "./cache.js";
import { packageFingerprint, toolFingerprint } from "./fingerprint.js";

/** What a package's documentation is made from, the tools aside. */
export const docInputs = (pkg: Package): string[] => [
  packageFingerprint(pkg),
  ...relatedTo(pkg).map(({ name }) => name),
];

/** @param program - one that holds those packages, if it is at hand */
export async function docsOf(owners: Package[], program?: ts.Program): Promise<PackageDoc[]> {
  const cache = owners.map(
    (pkg) =>
      new Cached<PackageDoc>(`docs/${pkg.path}`, [toolFingerprint("docs"), ...docInputs(pkg)]),
  );
  const stale = owners.filter((_, i) => !cache[i].value);
  if (stale.length > 0) {
    const { extractDocs } = await import("../docs/extract.js");
    program ??= (await import("./program.js")).loadProgram(stale);
    for (const doc of await extractDocs(program, stale)) cache[owners.indexOf(doc.pkg)].set(doc);
  }
  return owners.map((pkg, i) => ({ ...(cache[i].value as PackageDoc), pkg }));
}
