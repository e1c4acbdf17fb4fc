/** A module's exports, or undefined where WebAssembly or SIMD is missing or forbidden. */
export function instantiate<T>(base64: string): (T & { memory: WebAssembly.Memory }) | undefined {
  try {
    const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    return exports as T & { memory: WebAssembly.Memory };
  } catch {
    return undefined;
  }
}
