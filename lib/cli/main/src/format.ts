/** A result as text: a list on one line, and a record with a line for each field. */
export function format(result: unknown): string {
  if (typeof result !== "object" || result === null) return String(result);
  if (Array.isArray(result)) return result.join(" ");
  return (result instanceof Map ? [...result] : Object.entries(result))
    .map(([key, value]) => `${key}: ${format(value)}`)
    .join("\n");
}

export function formatJson(result: unknown): string {
  return JSON.stringify(result, (_, value) => {
    if (value instanceof Map) return Object.fromEntries(value);
    return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  });
}

/** A line for each answer. */
export function formatLines(answers: unknown[], isJson: boolean): string {
  if (answers.length === 0) return "";
  // JSON writes finite numbers as `String` does, in half the time.
  return answers.every(Number.isFinite)
    ? `${JSON.stringify(answers).slice(1, -1).replaceAll(",", "\n")}\n`
    : `${answers.map((answer) => (isJson ? formatJson : format)(answer)).join("\n")}\n`;
}
