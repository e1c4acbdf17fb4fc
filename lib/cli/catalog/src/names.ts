/** A folder's name as the umbrella spells it: `negative-binomial` is `negativeBinomial`. */
export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
