/**
 * Kernels' programs are two thirds of the library's text, and Node scans them all at each import.
 * But they repeat each other. So a bundle holds a few of them whole, as one text, and the others as
 * pieces of that text (Kuruppu, Puglisi and Zobel 2010), which a kernel joins on its first use.
 */
import { type BuildOptions, build, type Metafile } from "esbuild";
import { write } from "../workspace.js";

/** A piece is written as `~`, its start and its length, with these many digits in base 36. */
const [START_DIGITS, LENGTH_DIGITS] = [4, 2];
const [SHORTEST, LONGEST] = [12, 36 ** LENGTH_DIGITS - 1];

/** A program that does not shrink to this share of its length joins the text. */
const FAIR_SHARE = 0.3;

/** How many places in the text are tried for each piece. */
const TRIES = 16;

/** As `attach` writes it. A long string may have been continued over several lines. */
const PROGRAM = /(\],\s*program:\s*)("(?:[^"\\]|\\\n)+")/g;

/** What must stay first in a file. */
const PREAMBLE = /^(#!.*\n)?("use strict";)?/;

const digits = (n: number, count: number): string => n.toString(36).padStart(count, "0");

class Packer {
  text = "";
  /** Where each run of `SHORTEST` letters starts in the text. */
  private readonly starts = new Map<string, number[]>();

  private add(program: string): void {
    for (let i = 0; i + SHORTEST <= program.length; i++) {
      const run = program.slice(i, i + SHORTEST);
      const earlier = this.starts.get(run) ?? [];
      this.starts.set(run, [this.text.length + i, ...earlier.slice(0, TRIES - 1)]);
    }
    this.text += program;
  }

  /** The longest piece of the text with which `rest` begins. */
  private longest(rest: string): { start: number; length: number } {
    let best = { start: 0, length: 0 };
    for (const start of this.starts.get(rest.slice(0, SHORTEST)) ?? []) {
      let length = SHORTEST;
      while (length < rest.length && this.text[start + length] === rest[length]) length++;
      if (length > best.length) best = { start, length };
    }
    return best;
  }

  private inPieces(program: string): string {
    let packed = "";
    for (let i = 0; i < program.length; ) {
      const { start, length } = this.longest(program.slice(i, i + LONGEST));
      packed += length
        ? `~${digits(start, START_DIGITS)}${digits(length, LENGTH_DIGITS)}`
        : program[i];
      i += length || 1;
    }
    return packed;
  }

  pack(program: string): string {
    const packed = this.inPieces(program);
    if (packed.length <= FAIR_SHARE * program.length) return packed;
    this.add(program);
    return this.inPieces(program);
  }
}

/** `code`, with a function in the place of each kernel's program. */
export function packPrograms(code: string): string {
  const packer = new Packer();
  const packed = code.replace(PROGRAM, (_, before, literal) => {
    const program = JSON.parse(literal.replaceAll("\\\n", ""));
    return `${before}()=>$unpack("${packer.pack(program)}")`;
  });
  if (!packer.text) return code;
  const [preamble] = PREAMBLE.exec(packed) as RegExpExecArray;
  return `${preamble}const $programs = "${packer.text}";
const $unpack = (packed) =>
  packed.replace(/~(.{${START_DIGITS}})(.{${LENGTH_DIGITS}})/g, (_, start, length) =>
    $programs.substr(parseInt(start, 36), parseInt(length, 36)));
${packed.slice(preamble.length)}`;
}

/** Bundles with esbuild, and writes the files with their programs packed. */
export async function buildPacked(options: BuildOptions): Promise<Metafile> {
  const { outputFiles, metafile } = await build({ ...options, write: false, metafile: true });
  for (const { path, text } of outputFiles) write(path, packPrograms(text));
  return metafile;
}
