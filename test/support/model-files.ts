const utf16 = (text) => Buffer.from(text, "utf16le");

/** The forms in which people save a model, as functions of its clean text. */
export const FILE_FORMS = Object.entries({
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "Windows-1252": (text) =>
    Buffer.from(
      text.replaceAll("€", "\x80").replaceAll("-", "\x96").replaceAll(" ", "\xa0"),
      "latin1",
    ),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replaceAll(" ", "\t"),
  "non-breaking spaces": (text) => text.replaceAll(" ", "\xa0"),
  "a typographic minus": (text) => text.replaceAll("-", "−"),
  "no final newline": (text) => text.trimEnd(),
});
