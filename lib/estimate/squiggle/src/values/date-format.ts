import { utcFormat } from "d3-time-format";

/** A date in UTC, by D3's directives, such as `%Y-%m-%d`. */
export function formatDate(ms: number, format: string): string {
  const date = new Date(ms);
  const year = date.getUTCFullYear();
  // D3 would write the year 12000 as 2000.
  const spelled = (directive: string): string => (directive.endsWith("Y") ? `${year}` : directive);
  return utcFormat(year > 9999 ? format.replace(/%[-_0]?./g, spelled) : format)(date);
}
