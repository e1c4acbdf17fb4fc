/** Writes the API reference to docs/dist/api. Plain entry points keep typedoc to one program. */
import { join } from "node:path";
import { Application, ReflectionKind } from "typedoc";
import { LIB, packages, ROOT } from "../workspace.js";

const app = await Application.bootstrap({
  name: "Ogive",
  tsconfig: join(LIB, "tsconfig.json"),
  entryPoints: packages.map(({ folder }) => join(folder, "src", "index.ts")),
  readme: "none",
  disableSources: true,
  skipErrorChecking: true,
  validation: { notExported: false },
});
const project = await app.convert();
if (!project) throw new Error("typedoc could not read the library");
for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
  module.name = module.name.replace(/\/src$/, "");
}
await app.generateDocs(project, join(ROOT, "docs", "dist", "api"));
