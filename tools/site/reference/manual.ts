/** The README and the manual, in the order of the README's table of pages. */
import { cpSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { ROOT, read } from "../../workspace.js";
import type { Page } from "./page.js";

const nameOf = (path: string): string => (path === "README.md" ? "index" : basename(path, ".md"));

/** Where a file of the repository is found from a page. One that is no page is copied to `folder`. */
function published(path: string, folder: string): string {
  if (path.endsWith(".md")) return `${nameOf(path)}.html`;
  // A browser would offer to save a model or a source file, rather than show it.
  const name = path.endsWith(".png") ? path : `${path}.txt`;
  cpSync(join(ROOT, path), join(folder, "files", name));
  return `files/${name}`;
}

function pageOf(path: string, folder: string): Page {
  const [heading, ...lines] = read(ROOT, path).split("\n");
  const text = lines
    .filter((line) => !line.startsWith("<!--"))
    .join("\n")
    .replace(/(?<=\]\()(?!http)[\w./-]+(?=[#)])/g, (link) =>
      published(posix.join(posix.dirname(path), link), folder),
    );
  return { name: nameOf(path), title: heading.replace("# ", ""), text };
}

export function manualPages(folder: string): Page[] {
  const rows = read(ROOT, "README.md").match(/^\| \[.*/gm) ?? [];
  const paths = rows.join().match(/docs\/[\w-]+\.md/g) ?? [];
  return ["README.md", ...paths].map((path) => pageOf(path, folder));
}
