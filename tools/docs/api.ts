/** Writes the manual and the API reference. Plain entry points keep typedoc to one program. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { Application, PageEvent, ReflectionKind } from "typedoc";
import { LIB, packages, ROOT, write } from "../workspace.js";
import { squiggleReference } from "./squiggle-reference.js";

export async function writeReference(folder: string): Promise<void> {
  const builtins = join(folder, "squiggle-reference.md");
  write(builtins, squiggleReference());
  const app = await Application.bootstrap({
    name: "Ogive",
    tsconfig: join(LIB, "tsconfig.json"),
    entryPoints: packages.map(({ folder }) => join(folder, "src", "index.ts")),
    projectDocuments: [join(ROOT, "docs", "*.md"), builtins],
    searchInDocuments: true,
    navigationLinks: { Explorer: "site:index.html", Playground: "site:playground/index.html" },
    useFirstParagraphOfCommentAsSummary: true,
    ignoredHighlightLanguages: ["squiggle"],
    readme: "none",
    disableSources: true,
    skipErrorChecking: true,
    validation: { notExported: false },
  });
  const project = await app.convert();
  rmSync(builtins);
  if (!project) throw new Error("typedoc could not read the library");
  for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
    module.name = module.name.replace(/\/src$/, "");
  }
  for (const page of project.documents ?? []) {
    page.name = /^# (.*)/.exec(page.content[0].text)?.[1] ?? page.name;
  }
  // Typedoc writes the same navigation links on every page, however deep it lies.
  app.renderer.on(PageEvent.END, (page) => {
    const up = "../".repeat(page.url.split("/").length);
    page.contents = page.contents?.replaceAll('href="site:', `href="${up}`);
  });
  await app.generateDocs(project, folder);
}
