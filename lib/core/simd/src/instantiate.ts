/**
 * A module's exports, or undefined where WebAssembly or SIMD is missing or forbidden.
 *
 * @param size - the least size of its memory, in bytes
 */
export function instantiate<T>(
  base64: string,
  size = 1,
): (T & { memory: WebAssembly.Memory }) | undefined {
  try {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    // Uint8Array.from takes five times as long, which a command's start-up would feel.
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
      math: Math as unknown as WebAssembly.ModuleImports,
    });
    const memory = exports.memory as WebAssembly.Memory;
    memory.grow(Math.max(Math.ceil((size - memory.buffer.byteLength) / 2 ** 16), 0));
    return exports as T & { memory: WebAssembly.Memory };
  } catch {
    return undefined;
  }
}
