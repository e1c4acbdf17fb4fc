import { expect, test } from "vitest";
import { PROBE } from "../src/dictionary.js";
import { kernelOf } from "../src/kernel.js";
import { sharedMemory } from "../src/memory.js";
import { instantiate } from "../src/wasm.js";

test("an invalid module throws, and does not pass for a host without WebAssembly", () => {
  expect(() => instantiate(Uint8Array.from(PROBE.slice(0, -1)))).toThrow(WebAssembly.CompileError);
  // One word, which finds nothing on the stack.
  expect(kernelOf("A")).toThrow(WebAssembly.CompileError);
});

test("a valid module that the host has no memory for gives way to the scalar code", () => {
  const bytes = Uint8Array.from(PROBE);
  expect(instantiate(bytes).run(3)).toBe(10);
  expect(instantiate(bytes, () => new WebAssembly.Memory({ initial: 2 ** 17 }))).toBeUndefined();
});

test("regions share a memory, but two layouts of one region never do", () => {
  // No module has these regions.
  const [a, b] = [-1, -2];
  const [old, recent] = [sharedMemory(a, "old"), sharedMemory(a, "recent")];
  expect(recent).not.toBe(old);
  expect(sharedMemory(a, "old")).toBe(old);
  expect(sharedMemory(a, "recent")).toBe(recent);
  expect(sharedMemory(b, "recent")).toBe(old);
});
