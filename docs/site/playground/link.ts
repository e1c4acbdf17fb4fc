/**
 * A model lives in the URL's fragment, as `#squiggle=` or `#fermi=` and its percent-encoded text,
 * and then any `samples` and `seed`.
 */
import type { Model } from "./protocol.js";

export function linkTo({ language, source, samples, seed }: Model): string {
  const fields = { [language]: source, ...(samples && { samples }), ...(seed && { seed }) };
  return new URL(`#${new URLSearchParams(fields)}`, location.href).href;
}

export function linkedModel(): Model | undefined {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [[language, source] = []] = fields;
  const [samples, seed] = ["samples", "seed"].map((name) => fields.get(name) ?? undefined);
  const isKnown = language === "squiggle" || language === "fermi";
  return isKnown && source !== undefined ? { language, source, samples, seed } : undefined;
}
