/** A result as text: a list on one line, and a record with a line for each field. */
export function format(result: unknown): string {
  if (typeof result !== "object" || result === null) return String(result);
  if (Array.isArray(result)) return result.join(" ");
  return Object.entries(result)
    .map(([key, value]) => `${key}: ${format(value)}`)
    .join("\n");
}

export function formatJson(result: unknown): string {
  return JSON.stringify(result, (_, value) =>
    ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value,
  );
}
