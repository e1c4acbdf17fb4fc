/** The Markdown of a model, which is untrusted: HTML in it is text, and it loads nothing. */
import MarkdownIt, { type MarkdownIt as Parser } from "markdown-it";

/** A longer text is shown as it is written. */
export const MAX_MARKDOWN = 100_000;

/** A link may be named once and used often, so its length multiplies the size of the output. */
const MAX_LINK = 2000;

export const markdown: Parser = new MarkdownIt({ html: false });

markdown.validateLink = (url) => url.length <= MAX_LINK && /^(?:https?:\/\/|mailto:)/i.test(url);
