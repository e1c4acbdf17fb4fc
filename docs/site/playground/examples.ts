import type { Language, Model } from "./protocol.js";

const files = import.meta.glob<string>("../../models/*.{squiggle,fermi}", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** The manual's worked models. */
export const examples: (Model & { name: string })[] = Object.entries(files).map(
  ([path, source]) => {
    const [name, language] = path.slice(path.lastIndexOf("/") + 1).split(".");
    return { name: name.replaceAll("-", " "), language: language as Language, source };
  },
);
