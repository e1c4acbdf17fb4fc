/** The call forms of a special function of one argument. */
import { pickOptions } from "@ogive/core-domain/lenient";
import {
  type Bound,
  bound,
  type Derived,
  type Fixed,
  fixed,
  formsOf,
  type Vectorized,
  type Vectorizer,
} from "@ogive/core-factory";
import { type Loop, loopOver, type Scalar } from "@ogive/core-strided";

export { type Elementwise, elementwise, type Mapped, type Nested } from "./elementwise.js";

export interface UnaryOptions {
  /** What an argument outside the domain gives: NaN (the default), or a RangeError. */
  onInvalid?: "nan" | "throw";
}

export interface UnaryForms extends Pick<Bound, "strided" | "ndarray"> {
  /** The same function, with a choice of what an argument outside the domain does. */
  factory(options?: UnaryOptions): Fixed;
}

/** A special function of one number, with its forms for arrays. */
export interface Unary extends UnaryForms {
  (x: number): number;
}

/** A special function of one argument, in every form. */
export interface Special extends UnaryForms, Vectorized<[x: number]> {}

function throwing(name: string, f: Scalar, loop: Loop): Bound {
  const checked = (x: number): number => {
    const y = f(x);
    if (Number.isNaN(y)) throw new RangeError(`x = ${x} is outside the domain of ${name}`);
    return y;
  };
  return bound(checked, (N, x, strideX, offsetX, y, strideY, offsetY) => {
    // A first pass, so that a refused call has written nothing.
    for (let i = 0; i < N; i++) checked(x[offsetX + i * strideX]);
    loop(N, x, strideX, offsetX, y, strideY, offsetY);
  });
}

/** Gives `f` its strided, ndarray and factory forms. `name` is for error messages. */
export function unary(name: string, f: Scalar, vectorize: Vectorizer = loopOver): Unary {
  const loop = vectorize(f, []);
  function factory(options: UnaryOptions = {}): Fixed {
    const { onInvalid = "nan" } = pickOptions(options, ["onInvalid"]);
    if (onInvalid === "nan") return fixed(bound((x) => f(x), loop));
    if (onInvalid === "throw") return fixed(throwing(name, f, loop));
    throw new RangeError(`onInvalid must be "nan" or "throw", not ${JSON.stringify(onInvalid)}`);
  }
  return Object.assign(bound(f, loop), { factory });
}

/** Every form of a function of one number. The build derives its kernel from `formula`. */
export function unaryOf(name: string, formula: Scalar, derived?: Derived): Special {
  const forms = formsOf<[x: number]>(formula, undefined, derived);
  const { ndarray } = forms.factory();
  return unary(name, forms, () => ndarray) as Special;
}
