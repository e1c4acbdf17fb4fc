export interface Prompt {
  /** What to show before each line. */
  text(): string;
  /** The words that Tab completes. */
  words?(): string[];
}

/** A line that was typed at the prompt. */
export interface Reply {
  line: string;
  /** Is aborted by Ctrl-C while the line is worked on. */
  signal: AbortSignal;
}

/**
 * The lines typed at a terminal, with editing and history, until Ctrl-D. Ctrl-C stops the work on a
 * line, or else drops what has been typed, or else ends the input.
 */
export async function* replies(prompt: Prompt): AsyncGenerator<Reply> {
  const { createInterface } = await import("node:readline");
  const { setImmediate } = await import("node:timers/promises");
  function completer(line: string): [string[], string] {
    const start = line.replace(/^\s*[-+*/]?(.*\s)?/, "");
    return [prompt.words?.().filter((word) => word.startsWith(start)) ?? [], start];
  }
  // With standard output sent to a file, the prompt must still be seen.
  const output = process.stdout.isTTY ? process.stdout : process.stderr;
  const editor = createInterface({ input: process.stdin, output, completer, historySize: 1000 });
  // Node 20 adds pasted text at the end of the line, wherever the cursor is, unless this is set.
  process.stdin.prependListener("keypress", (text) => {
    if (text !== "\t") Object.assign(editor, { isCompletionEnabled: true });
  });
  let working: AbortController | undefined;
  let isOpen = true;
  editor.on("close", () => {
    isOpen = false;
  });
  editor.on("SIGINT", () => {
    if (working) working.abort(new Error("interrupted"));
    else if (editor.line) {
      editor.write(null, { ctrl: true, name: "e" });
      editor.write(null, { ctrl: true, name: "u" });
    } else {
      process.exitCode = 130;
      editor.close();
    }
  });
  function ask(): void {
    editor.setPrompt(prompt.text());
    if (isOpen) editor.prompt(true);
  }
  try {
    ask();
    for await (const line of editor) {
      working = new AbortController();
      yield { line, signal: working.signal };
      // A Ctrl-C during work that never paused is still unread. Two turns of the loop take it in,
      // so that it does not reach the next prompt and end the input.
      await setImmediate();
      await setImmediate();
      working = undefined;
      ask();
    }
    output.write("\n");
  } finally {
    editor.close();
  }
}
