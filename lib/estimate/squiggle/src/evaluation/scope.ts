import type { Value } from "../values/value.js";

/** Computes an expression from a call's slots and from what its function captured. */
export type Code = (slots: Value[], captured: readonly Value[]) => Value;

/** The names in one function. Every binding has a slot of its own, so rebinding hides nothing captured. */
export class Scope {
  /** How the enclosing function reads each name that this one captures. */
  readonly captures = new Map<string, { index: number; read: Code }>();
  /** The slots of the names in each open block, outermost first. */
  private readonly blocks = [new Map<string, number>()];
  private size = 0;

  constructor(readonly outer?: Scope) {}

  /** A slot with no name. */
  reserve(): number {
    return this.size++;
  }

  bind(name: string): number {
    this.blocks[this.blocks.length - 1].set(name, this.size);
    return this.reserve();
  }

  inBlock<T>(compile: () => T): T {
    this.blocks.push(new Map());
    const result = compile();
    this.blocks.pop();
    return result;
  }

  find(name: string): Code | undefined {
    const slot = this.blocks.findLast((block) => block.has(name))?.get(name);
    if (slot !== undefined) return (slots) => slots[slot];
    let capture = this.captures.get(name);
    if (!capture) {
      const read = this.outer?.find(name);
      if (!read) return undefined;
      capture = { index: this.captures.size, read };
      this.captures.set(name, capture);
    }
    const { index } = capture;
    return (_, captured) => captured[index];
  }

  names(): string[] {
    return [...this.blocks.flatMap((block) => [...block.keys()]), ...(this.outer?.names() ?? [])];
  }
}
