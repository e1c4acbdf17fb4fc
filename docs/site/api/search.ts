import MiniSearch from "minisearch";
import { element } from "../common/dom.js";
import type { Section } from "./section.js";

const MOST_SHOWN = 12;

/** The sections come as a script, since a page that is opened as a file cannot fetch. */
async function loadIndex(): Promise<MiniSearch<Section>> {
  await new Promise((onload, onerror) =>
    document.head.append(element("script", { src: "sections.js", onload, onerror })),
  );
  const index = new MiniSearch<Section>({
    idField: "url",
    fields: ["title", "heading", "text"],
    storeFields: ["title", "heading"],
    searchOptions: {
      prefix: true,
      combineWith: "AND",
      boost: { title: 6, heading: 4 },
      // A page comes before its parts.
      boostDocument: (_id, _term, stored) => (stored?.heading ? 1 : 3),
    },
  });
  index.addAll(Reflect.get(window, "sections"));
  return index;
}

/** Lists the best sections for what is typed. Enter goes to the first. */
export function searchFrom(field: HTMLInputElement, list: HTMLElement): void {
  let index: Promise<MiniSearch<Section>> | undefined;
  field.addEventListener("input", async () => {
    const found = (await (index ??= loadIndex())).search(field.value).slice(0, MOST_SHOWN);
    const items = found.map(({ id, title, heading }) =>
      element("li", {}, element("a", { href: id }, heading ? `${title} › ${heading}` : title)),
    );
    if (items.length === 0 && field.value.trim()) items.push(element("li", {}, "Nothing found"));
    list.replaceChildren(...items);
  });
  field.addEventListener("keydown", ({ key }) => {
    if (key === "Enter") list.querySelector("a")?.click();
  });
}
