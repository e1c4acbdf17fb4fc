/** A model lives in the URL's fragment, as `#squiggle=` or `#fermi=` and its percent-encoded text. */
import type { Model } from "./protocol.js";

export function linkTo({ language, source }: Model): string {
  return new URL(`#${new URLSearchParams({ [language]: source })}`, location.href).href;
}

export function linkedModel(): Model | undefined {
  const [[language, source] = []] = new URLSearchParams(location.hash.slice(1));
  const isKnown = language === "squiggle" || language === "fermi";
  return isKnown && source !== undefined ? { language, source } : undefined;
}
