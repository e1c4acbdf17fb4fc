/** A page's Markdown as HTML, and as sections for the search. */
import Slugger from "github-slugger";
import hljs from "highlight.js/lib/common";
import MarkdownIt from "markdown-it";
import type { Section } from "../../../docs/site/api/section.js";
import { CODE_LINK, type Page } from "./page.js";

hljs.registerAliases("squiggle", { languageName: "javascript" });

const markdown = new MarkdownIt({ highlight });

export const { escapeHtml } = markdown.utils;

/** While the code is coloured, each of its links is one word. */
function highlight(code: string, language: string): string {
  const links: string[] = [];
  const plain = code.replace(CODE_LINK, (_, label, url) => {
    links.push(`<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>`);
    return `__link${links.length - 1}__`;
  });
  const html = hljs.getLanguage(language)
    ? hljs.highlight(plain, { language }).value
    : escapeHtml(plain);
  return html.replace(/__link(\d+)__/g, (word, i) => links[i] ?? word);
}

markdown.renderer.rules.code_inline = (tokens, i) =>
  `<code>${highlight(tokens[i].content, "")}</code>`;

function listing(source: string): string {
  const numbers = source
    .trimEnd()
    .split("\n")
    .map((_, i) => `<span id="L${i + 1}">${i + 1}</span>`);
  const code = hljs.highlight(source, { language: "ts" }).value;
  return `<pre class="source"><code aria-hidden="true">${numbers.join("")}</code><code>${code}</code></pre>`;
}

const chartBox = (chart: unknown): string =>
  `<div data-chart="${escapeHtml(JSON.stringify(chart))}"></div>`;

export interface Rendered {
  html: string;
  sections: Section[];
  /** The sections of the second level. */
  outline: Section[];
}

export function render({ name, title, text }: Page): Rendered {
  const tokens = markdown.parse(text, {});
  const slugger = new Slugger();
  const sections = [{ url: `${name}.html`, title, heading: "", text: "" }];
  const outline: Section[] = [];
  tokens.forEach((token, i) => {
    if (token.type === "heading_open") {
      const heading = tokens[i + 1].content.replaceAll("`", "");
      const id = slugger.slug(heading);
      const section = { url: `${name}.html#${id}`, title, heading, text: "" };
      token.attrSet("id", id);
      sections.push(section);
      if (token.tag === "h2") outline.push(section);
    } else if (token.type === "inline") {
      const words = token.children?.map(({ content }) => content.replace(CODE_LINK, "$1")) ?? [];
      sections[sections.length - 1].text += ` ${words.join(" ")}`;
    } else if (token.info === "charts") {
      token.type = "html_block";
      token.content = `<div class="charts">${JSON.parse(token.content).map(chartBox).join("")}</div>`;
    } else if (token.info === "source") {
      token.type = "html_block";
      token.content = listing(token.content);
    }
  });
  return { html: markdown.renderer.render(tokens, markdown.options, {}), sections, outline };
}
