import type { Node } from 'acorn';
import type { Layout } from '../../../core/src/schema/layout.js';
import type { Variable } from '../ir/program.js';
import { isNullish, toNumber } from '../parse/coercion.js';
import { fieldsOf, noSuchMember } from '../parse/fields.js';
import { heapPlace, Machine } from '../parse/machine.js';
import { type FunctionReference, type RecordReference, UNDEFINED } from '../parse/reference.js';
import { selection } from '../parse/selection.js';
import { is, isValue, type Meaning, type Site } from '../parse/site.js';

export const OTHERS_ARE_READ_ONLY =
  'a kernel writes only its own row. Write to other entities in a system(…).';

/** One component of another entity, whose columns start `stride` times their offsets past `address`. */
export function componentAt(
  layout: Layout,
  { address, stride, row }: Readonly<Record<'address' | 'stride' | 'row', Variable>>,
  volatile: boolean,
): RecordReference {
  return fieldsOf(
    layout,
    ({ build }, { storage, offset, size, length }) => {
      const { add, element, mul } = new Machine(build);
      const column = offset === 0 ? address : add(address, mul(stride, offset));
      return [{ ...heapPlace(storage, 0, length), volatile }, element(column, row, size * length)];
    },
    OTHERS_ARE_READ_ONLY,
  );
}

function ifThere(at: Site, isThere: () => Variable, value: Meaning, node: Node): Meaning {
  const { build } = at;
  if (build.constantOf(isThere()) === 1) return value;
  const missing = (): Variable =>
    (is('record', value) || is('array', value)) && value.missing
      ? (build.choose(
          isThere(),
          () => isNullish(at, value),
          () => build.boolean(true),
        ) as Variable)
      : build.not(isThere());
  if (is('record', value))
    return {
      ...value,
      missing,
      read: (site: Site, name: string, member: Node) =>
        ifThere(site, isThere, value.read(site, name, member), member),
    };
  if (is('array', value))
    return {
      ...value,
      missing,
      read: (site: Site, index: Variable, member: Node) =>
        ifThere(site, isThere, value.read(site, index, member), member),
    };
  return selection(
    at,
    [
      { test: isThere(), value },
      { test: build.not(isThere()), value: UNDEFINED },
    ],
    node,
  );
}

/** A record that some rows have and others lack. Where a test has not shown that it is there, its parts can be missing. */
export function maybe(at: Site, isThere: Variable, record: RecordReference, node: Node): Meaning {
  return ifThere(at, at.build.remembered(isThere), record, node);
}

/** A record whose members are built where they are read. `title` names it in errors. */
export function recordOf(
  title: string,
  members: Readonly<Record<string, (at: Site, node: Node) => Meaning>>,
): RecordReference {
  return {
    kind: 'record',
    read(at: Site, name: string, node: Node): Meaning {
      if (Object.hasOwn(members, name)) return members[name](at, node);
      throw noSuchMember(at, node, title, name, Object.keys(members));
    },
  };
}

/** A member of a `recordOf` that is a function of `count` numbers, such as handles. */
export function method(
  count: number,
  call: (at: Site, args: Variable[], node: Node) => Meaning,
): () => FunctionReference {
  const reference: FunctionReference = {
    kind: 'function',
    call(at: Site, args: readonly Meaning[], node: Node): Meaning {
      if (args.length < count)
        throw at.source.refuse(
          node,
          `it takes ${count} ${count === 1 ? 'argument' : 'arguments'}. Pass each.`,
        );
      // As in a system, `true` is not the handle 1.
      const isFlag = (arg: Meaning): boolean => isValue(arg) && arg.type === 'bool';
      const numbers = args.slice(0, count).map((arg) => toNumber(at, isFlag(arg) ? UNDEFINED : arg, node));
      return call(at, numbers, node);
    },
  };
  return () => reference;
}
