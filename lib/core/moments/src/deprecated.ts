// Names from earlier releases.
import { entropyTerm } from "./entropy.js";
import { familyMoments } from "./forms.js";
import { type FourMoments, momentsByQuantile, momentsOfPower } from "./numeric.js";

/** @deprecated Use `FourMoments`. */
export type Shape = FourMoments;

/** @deprecated Use `familyMoments`. */
export const momentsOf: typeof familyMoments = (...args) => familyMoments(...args);

/** @deprecated Use `momentsByQuantile`. */
export const shapeByQuantile: typeof momentsByQuantile = (...args) => momentsByQuantile(...args);

/** @deprecated Use `momentsOfPower`. */
export const shapeOfPower: typeof momentsOfPower = (...args) => momentsOfPower(...args);

/** @deprecated Use `entropyTerm`. */
export const surprise: typeof entropyTerm = (...args) => entropyTerm(...args);
