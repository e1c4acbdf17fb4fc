// A twin stands in for a peer's value. It does everything to our value too, and notes where the
// two differ. The program that uses it sees only the peer's results, so it keeps to its own path.
import { inspect } from "node:util";

const isObject = (value) => Object(value) === value;
const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);
const show = (value) => inspect(value, { breakLength: Infinity, maxArrayLength: 4, depth: 1 });

function attempt(act) {
  try {
    return { value: act() };
  } catch (error) {
    return { value: error, threw: true };
  }
}

/** Two iterators of the values of one. */
function tee(source) {
  const seen = [];
  return [0, 0].map((at) => ({ next: () => (seen[at++] ??= source.next()) }));
}

/** `report` hears of every comparison. `agree` compares two numbers. */
export function twinOf(theirs, ours, name, { agree, report }) {
  const pairs = new WeakMap();

  /** An argument for each side, so that neither sees what the other did to it. */
  function split(arg) {
    if (pairs.has(arg)) return pairs.get(arg);
    if (isList(arg)) return [arg, arg.slice()];
    // An ndarray is only read, so both sides can have it.
    if (typeof arg !== "object" || arg === null || arg.shape) return [arg, arg];
    if (arg.next) return tee(arg);
    const options = Object.entries(arg).map(([key, value]) => [key, split(value)[1]]);
    return [arg, Object.fromEntries(options)];
  }

  function same(a, b) {
    if (typeof a === "number" && typeof b === "number") return agree(a, b);
    if (isList(a)) return isList(b) && a.length === b.length && a.every((x, i) => same(x, b[i]));
    return isObject(a) ? typeof a === typeof b && b !== null : a === b;
  }

  function both(label, args, act) {
    const [a, b] = [0, 1].map((side) => attempt(() => act(side)));
    const isSame = a.threw || b.threw ? a.threw === b.threw : same(a.value, b.value);
    report({ label, args, theirs: a.value, ours: b.value, isSame });
    if (a.threw) throw a.value;
    if (!isObject(a.value) || !isObject(b.value) || b.threw) return a.value;
    if (!isList(a.value)) return twin([a.value, b.value], label, args);
    pairs.set(a.value, [a.value, b.value]);
    return a.value;
  }

  function twin(sides, label, bound) {
    function invoke(args, act) {
      const given = args.map(split);
      const call = `${label}(${args.map(show).join(", ")})`;
      return both(call, [...args, ...bound], (side) =>
        act(
          side,
          given.map((pair) => pair[side]),
        ),
      );
    }
    // The target is a blank, since a proxy may not replace its target's read-only properties.
    const proxy = new Proxy(function () {}, {
      apply: (_, self, args) =>
        invoke(args, (side, own) => sides[side].apply(split(self)[side], own)),
      construct: (_, args) => invoke(args, (side, own) => new sides[side](...own)),
      get: (_, key) =>
        typeof key === "symbol"
          ? sides[0][key]
          : both(`${label}.${key}`, bound, (side) => sides[side][key]),
      set(_, key, value) {
        const given = split(value);
        both(
          `${label}.${key} = ${show(value)}`,
          [value],
          (side) => void (sides[side][key] = given[side]),
        );
        return true;
      },
    });
    pairs.set(proxy, sides);
    return proxy;
  }

  return twin([theirs, ours], name, []);
}
