import type { Node } from 'acorn';
import type { Place, Variable } from '../ir/program.js';
import type { Flow } from './flow.js';
import { type ArrayReference, UNDEFINED } from './reference.js';
import { selection } from './selection.js';
import type { Meaning, Site } from './site.js';

/** The test that `index` names nothing. */
export function isOutside(build: Flow, index: Variable, length: number): Variable {
  const tests = [
    build.apply('bool', 'le', build.number(0), index),
    build.apply('bool', 'lt', index, build.number(length)),
    // Not `floor`: a bitwise operator makes its operand exact, as the rules of precision promise of an index.
    build.apply('bool', 'eq', index, build.apply('f64', 'bitOr', index, build.number(0))),
  ];
  return build.not(tests.reduce((a, b) => build.apply('bool', 'and', a, b)));
}

export function loadElement(build: Flow, place: Place, index: Variable, ...address: Variable[]): Variable {
  const element = build.load('f64', place, ...address, index);
  // So that `list[i] ?? 0` can tell the NaN of a missing element from one that is stored.
  build.facts.set(element, { missing: () => isOutside(build, index, place.length) });
  return element;
}

/** The test that `index` is `place`. */
export function isAt(build: Flow, index: Variable, place: number): Variable {
  return build.apply('bool', 'eq', index, build.number(place));
}

/** The item at an index that is not known while compiling. */
export type LookUp = (at: Site, index: Variable) => Meaning | undefined;

/** An array whose items are known while compiling. Where `lookUp` gives nothing, each is tried in turn. */
export function fixedArray(
  length: number,
  item: (at: Site, index: number, node: Node) => Meaning,
  lookUp?: LookUp,
): ArrayReference {
  return {
    kind: 'array',
    length,
    read(at: Site, index: Variable, node: Node): Meaning {
      const { build } = at;
      const known = build.constantOf(index);
      if (known !== undefined && Number.isInteger(known) && known >= 0 && known < length)
        return item(at, known, node);
      const found = lookUp?.(at, index);
      if (found !== undefined) return found;
      if (known !== undefined) return UNDEFINED;
      const entries = Array.from({ length }, (_, place) => ({
        test: isAt(build, index, place),
        value: item(at, place, node),
      }));
      return selection(at, [...entries, { test: isOutside(build, index, length), value: UNDEFINED }], node);
    },
  };
}
