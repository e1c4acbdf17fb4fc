/** Builds packages: kernels, JavaScript, types, README.md and docs/repl.txt. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { readme } from "../docs/readme.js";
import { replText } from "../docs/repl-text.js";
import { KernelReport } from "../kernels/report.js";
import { type Package, ROOT, read, write } from "../workspace.js";
import { bundleForNode, type Contents } from "./bundles.js";
import { buildCommands } from "./commands.js";
import { documentDeclarations } from "./declarations.js";
import { docsOf } from "./docs.js";
import { writeFacades } from "./facades.js";
import { interfaceOf } from "./interface.js";
import { withKernels } from "./kernels.js";
import { emit, loadProgram, sourcesOf } from "./program.js";
import { embedWorkers } from "./workers.js";

async function deriveKernels(owners: Package[]): Promise<Map<string, string>> {
  const report = new KernelReport();
  const texts = new Map<string, string>();
  for (const file of sourcesOf(owners)) {
    const { code, functions } = await withKernels(file, read(file));
    report.add(file, functions);
    texts.set(file, code);
  }
  console.error(report.toString());
  return texts;
}

/** The packages that they need must be built, or be among them. It gives their bundles' contents. */
export async function buildPackages(owners: Package[]): Promise<Map<string, Contents>> {
  for (const { folder } of owners) rmSync(join(folder, "dist"), { recursive: true, force: true });
  const program = loadProgram(owners, await deriveKernels(owners));
  emit(program);
  const docs = await docsOf(owners, program);
  for (const doc of docs) {
    const { folder } = doc.pkg;
    documentDeclarations(doc);
    write(join(folder, "README.md"), readme(doc));
    write(join(folder, "docs", "repl.txt"), replText(doc));
    write(join(folder, "LICENSE"), read(ROOT, "LICENSE"));
  }
  const entries = new Map(
    docs.map((doc) => [join(doc.pkg.folder, "dist", "index"), interfaceOf(doc)]),
  );
  for (const [stem, entry] of entries) writeFacades(stem, entry);
  await embedWorkers(owners);
  await buildCommands(owners);
  return bundleForNode(entries);
}
