/** A module's exports, or undefined where WebAssembly or SIMD is missing or forbidden. */
export function instantiate<T>(base64: string): (T & { memory: WebAssembly.Memory }) | undefined {
  try {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    // Uint8Array.from takes five times as long, which a command's start-up would feel.
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    return exports as T & { memory: WebAssembly.Memory };
  } catch {
    return undefined;
  }
}
