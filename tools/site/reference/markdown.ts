/** A page's Markdown as HTML, and as sections for the search. */
import Slugger from "github-slugger";
import hljs from "highlight.js/lib/common";
import MarkdownIt from "markdown-it";
import type { Section } from "../../../docs/site/api/section.js";
import type { Page } from "./page.js";

hljs.registerAliases("squiggle", { languageName: "javascript" });

const markdown = new MarkdownIt({
  highlight: (code, language) =>
    hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : "",
});

export const { escapeHtml } = markdown.utils;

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
      const words = token.children?.map(({ content }) => content) ?? [];
      sections[sections.length - 1].text += ` ${words.join(" ")}`;
    } else if (token.info === "charts") {
      token.type = "html_block";
      token.content = `<div class="charts">${JSON.parse(token.content).map(chartBox).join("")}</div>`;
    }
  });
  return { html: markdown.renderer.render(tokens, markdown.options, {}), sections, outline };
}
