import { utcFormat } from "d3-time-format";

/** A date in UTC, by D3's directives, such as `%Y-%m-%d`. */
export function formatDate(ms: number, format: string): string {
  return utcFormat(format)(new Date(ms));
}
