/** A page of the reference, before it is HTML. */
export interface Page {
  /** Its file is `<name>.html`. All pages lie in one folder. */
  name: string;
  title: string;
  /**
   * Markdown. A block in the language `charts` holds charts, as JSON, and one in `source` is a file,
   * with an anchor for each line. Code may hold links, from `codeLink`.
   */
  text: string;
  /** The page of the contents that leads here, if this one is not among them. */
  parent?: string;
}

/** The name of the page about a path under lib/. */
export const pageName = (path: string): string => path.replaceAll("/", "-");

export const linkTo = (path: string, label: string = path): string =>
  `[${label}](${pageName(path)}.html)`;

/** Markdown has no links within code, so these stand for them. */
export const codeLink = (label: string, url: string): string => `⟦${label} ${url}⟧`;
export const CODE_LINK = /⟦(\S+) (\S+?)⟧/g;

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}
