/** Builds every package: kernels, JavaScript, types, README.md and docs/repl.txt. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { extractDocs } from "../docs/extract.js";
import { readme } from "../docs/readme.js";
import { replText } from "../docs/repl-text.js";
import { KernelReport } from "../kernels/report.js";
import { packages, ROOT, read, write } from "../workspace.js";
import buildModules from "./assembly.js";
import { bundleForNode } from "./bundles.js";
import { buildCommands, makeCommandsExecutable } from "./commands.js";
import { documentDeclarations } from "./declarations.js";
import { writeFacades } from "./facades.js";
import { interfaceOf } from "./interface.js";
import { emit, loadProgram } from "./program.js";
import { DISTS } from "./stamp.js";
import { buildStandalone } from "./standalone.js";
import { buildUmbrella } from "./umbrella.js";

for (const dist of DISTS) rmSync(dist, { recursive: true, force: true });
await buildModules();
const kernels = new KernelReport();
const program = loadProgram((file, functions) => kernels.add(file, functions));
emit(program);
console.error(kernels.toString());

function writeDocs(folder: string, markdown: string, text: string): void {
  write(join(folder, "README.md"), markdown);
  write(join(folder, "docs", "repl.txt"), text);
  write(join(folder, "LICENSE"), read(ROOT, "LICENSE"));
}

const docs = extractDocs(program);
for (const doc of docs) {
  documentDeclarations(doc);
  writeDocs(doc.pkg.folder, readme(doc), replText(doc));
}
const entries = new Map(
  docs.map((doc) => [join(doc.pkg.folder, "dist", "index"), interfaceOf(doc)]),
);
for (const [stem, entry] of entries) writeFacades(stem, entry);
const ofPackages = await bundleForNode(entries);
const ofNamespaces = await buildUmbrella(docs);
await buildCommands();
await buildStandalone(docs, new Map([...ofPackages, ...ofNamespaces]));
makeCommandsExecutable();
console.error(`Built ${packages.length + 1} packages.`);
