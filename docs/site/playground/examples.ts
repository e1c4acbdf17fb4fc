import type { Language, Model } from "./protocol.js";

const files = import.meta.glob<string>(["./*.squiggle", "../../models/*.{squiggle,fermi}"], {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A short model to start from, and the manual's worked ones. */
export const examples: (Model & { name: string })[] = Object.entries(files).map(
  ([path, source]) => {
    const [name, language] = path.slice(path.lastIndexOf("/") + 1).split(".");
    return { name: name.replaceAll("-", " "), language: language as Language, source };
  },
);
