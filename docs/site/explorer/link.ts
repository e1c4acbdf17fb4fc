/** The explorer's state lives in the URL's fragment, as in `#family=gamma&shape=3&rate=2`. */
import type { Family } from "@ogive/random-family";

export function linkTo({ familyName, parameterNames }: Family, params: number[]): string {
  const pairs = parameterNames.map((name, i) => [name, String(params[i])]);
  return `#${new URLSearchParams([["family", familyName], ...pairs])}`;
}

/** The family's name, and those parameters that the fragment gives as finite numbers. */
export function linkedChoice(fragment: string): [string, Record<string, number>] {
  const fields = new URLSearchParams(fragment.slice(1));
  const numbers = [...fields].map(([name, text]) => [name, Number(text || NaN)] as const);
  return [
    fields.get("family") ?? "",
    Object.fromEntries(numbers.filter(([, x]) => Number.isFinite(x))),
  ];
}
