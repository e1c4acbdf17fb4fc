/** Writes the reference: the manual, and a page for each task, family and package. */
import { join } from "node:path";
import type { Section } from "../../../docs/site/api/section.js";
import { extractDocs } from "../../docs/extract.js";
import { readModel } from "../../docs/model.js";
import { read, write } from "../../workspace.js";
import { builtinsPage } from "./builtins.js";
import { familyList, familyPages } from "./families.js";
import { manualPages } from "./manual.js";
import { escapeHtml, type Rendered, render } from "./markdown.js";
import { packagePages } from "./packages.js";
import type { Page } from "./page.js";
import { sourcePages } from "./sources.js";
import { taskPages } from "./tasks.js";

/** A page with fewer headings needs no list of them. */
const LEAST_OUTLINE = 5;

const anchor = (url: string, label: string, attributes: string = ""): string =>
  `<a href="${escapeHtml(url)}"${attributes}>${escapeHtml(label)}</a>`;

function contentsOf(parts: Record<string, Page[]>, { name, parent = name }: Page): string {
  const item = (page: Page): string =>
    `<li>${anchor(`${page.name}.html`, page.name === "index" ? "Introduction" : page.title, page.name === parent ? ' aria-current="true"' : "")}</li>`;
  return Object.entries(parts)
    .map(([title, pages]) => `<p>${title}</p><ul>${pages.map(item).join("")}</ul>`)
    .join("");
}

function bodyOf(page: Page, { html, outline }: Rendered, manual: Page[]): string {
  const headings = outline.map(({ url, heading }) => anchor(url, heading));
  const place = manual.indexOf(page);
  const [before, after] = place < 0 ? [] : [manual[place - 1], manual[place + 1]];
  return `<h1>${escapeHtml(page.title)}</h1>
    ${headings.length < LEAST_OUTLINE ? "" : `<p class="headings">${headings.join("")}</p>`}
    ${html}
    <p class="neighbours">
      <span>${before ? anchor(`${before.name}.html`, `← ${before.title}`) : ""}</span>
      <span>${after ? anchor(`${after.name}.html`, `${after.title} →`) : ""}</span>
    </p>`;
}

/** A type that many pages show is found once, on the first. */
function withoutRepeats(sections: Section[]): Section[] {
  const seen = new Set<string>();
  return sections.filter(({ title, heading, text }) => {
    const key = (heading || title) + text;
    return !seen.has(key) && seen.add(key);
  });
}

/** `folder` holds an index.html with slots, which becomes the frame of every page. */
export async function writeReference(folder: string): Promise<void> {
  const frame = read(folder, "index.html");
  const { project, program } = await readModel();
  const docs = extractDocs(program);
  const manual = manualPages(folder);
  const tasks = taskPages(docs);
  const parts = {
    Manual: manual,
    "Packages by task": [familyList(), ...tasks.slice(0, -1), builtinsPage()],
    "For contributors": tasks.slice(-1),
  };
  const pages = [
    ...Object.values(parts).flat(),
    ...familyPages(docs),
    ...packagePages(docs, project),
  ];
  function publish(page: Page): Rendered {
    const rendered = render(page);
    const slots: Record<string, string> = {
      title: escapeHtml(page.name === "index" ? "Reference · Ogive" : `${page.title} · Ogive`),
      contents: contentsOf(parts, page),
      page: bodyOf(page, rendered, manual),
    };
    write(
      join(folder, `${page.name}.html`),
      frame.replace(/\{\{(\w+)\}\}/g, (_, slot) => slots[slot]),
    );
    return rendered;
  }
  sourcePages(project).forEach(publish);
  const sections = withoutRepeats(pages.flatMap((page) => publish(page).sections));
  write(join(folder, "sections.js"), `window.sections = ${JSON.stringify(sections)};\n`);
}
