import { MAX_MARKDOWN, markdown } from "@ogive/estimate-views/markdown";
import type { Html } from "../protocol.js";

/** More would freeze the page. */
const MAX_HTML = 1_000_000;

const { escapeHtml } = markdown.utils;

const linkTo = (address: unknown): string =>
  `<a href="${escapeHtml(String(address))}" target="_blank" rel="noopener noreferrer">`;

markdown.renderer.rules.link_open = (tokens, i) => linkTo(tokens[i].attrGet("href"));

// An image would tell its host who has opened the model, so it is only a link.
markdown.renderer.rules.image = (tokens, i) =>
  `${linkTo(tokens[i].attrGet("src"))}${escapeHtml(tokens[i].content || "image")}</a>`;

export function htmlOf(text: string): Html {
  const html = text.length > MAX_MARKDOWN ? undefined : markdown.render(text);
  if (html !== undefined && html.length <= MAX_HTML) return { html };
  return { html: `<p class="text">${escapeHtml(text.slice(0, MAX_MARKDOWN))}</p>` };
}
