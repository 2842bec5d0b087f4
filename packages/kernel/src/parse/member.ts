import type { AnyNode, MemberExpression, Node } from 'acorn';
import type { Variable } from '../ir/program.js';
import { toNumber } from './coercion.js';
import { meaningOf } from './expression.js';
import { type ArrayReference, UNDEFINED } from './reference.js';
import { selection } from './selection.js';
import { is, isValue, type Meaning, type Site, type Text } from './site.js';
import { USE_SYSTEM } from './source.js';
import { knownText } from './texts.js';

/** Something that can be read and assigned. Its object and index are evaluated once, however often it is used. */
export interface Target {
  read(): Meaning;
  write(value: Meaning, whole: Node): void;
}

/** What the key `undefined` names. */
const NO_MEMBER: Target = { read: () => UNDEFINED, write: () => undefined };

export const NOT_ASSIGNABLE = 'a kernel can assign only a local or a field. Copy it to a local first.';

/** The name that a member access or a key spells out. */
export function keyOf(at: Site, key: AnyNode, computed: boolean, whole: Node): string {
  if (key.type === 'Identifier' && !computed) return key.name;
  if (key.type === 'Literal') return String(key.value);
  return nameOf(at, meaningOf(at, key), whole);
}

function nameOf(at: Site, key: Meaning, whole: Node): string {
  const number = isValue(key) && key.type !== 'bool' ? at.build.constantOf(key) : undefined;
  const name = is('text', key) ? knownText(key) : number?.toString();
  if (name !== undefined) return name;
  throw at.source.refuse(
    whole,
    'only a text can choose a member while the kernel runs. Write its name, as in pos.x, or index an array.',
  );
}

/** The index that a key stands for. Minifiers write `list[NaN]` as `list.NaN`. */
function indexNamed({ build }: Site, name: string): Variable | undefined {
  const isIndex = String(Number(name)) === name || ['undefined', 'null', 'true', 'false'].includes(name);
  return isIndex ? build.number(Number(name)) : undefined;
}

function lengthOf(at: Site, list: ArrayReference, node: Node): Meaning {
  const length = at.build.number(list.length);
  const missing = list.missing?.();
  if (missing === undefined) return length;
  return selection(
    at,
    [
      { test: at.build.not(missing), value: length },
      { test: missing, value: UNDEFINED },
    ],
    node,
  );
}

export function memberOf(at: Site, object: Meaning, name: string, node: Node): Meaning {
  if (is('record', object)) return object.read(at, name, node);
  if (is('array', object)) {
    if (name === 'length') return lengthOf(at, object, node);
    const index = indexNamed(at, name);
    if (index !== undefined) return object.read(at, index, node);
    throw at.source.refuse(
      node,
      'an array has only its elements and its length here. Loop over it by index.',
    );
  }
  if (is('function', object) && object.statics) return object.statics.read(at, name, node);
  if (is('nothing', object)) throw absent(at, node);
  throw at.source.refuse(
    node,
    `numbers, booleans, texts and functions have no members in a kernel. ${USE_SYSTEM}`,
  );
}

function absent(at: Site, node: Node): Error {
  return at.source.refuse(
    node,
    'its object can be undefined here. Test it first, as in if (health), or use ?. to read it.',
  );
}

function indexOf(at: Site, key: Meaning, node: Node): Variable {
  if (isValue(key) && key.type === 'bool')
    throw at.source.refuse(node, 'a boolean is not an index. Write flag ? 1 : 0.');
  return toNumber(at, is('nothing', key) ? UNDEFINED : key, node);
}

function elementTarget(at: Site, list: ArrayReference, index: Variable, node: Node): Target {
  return {
    read: () => list.read(at, index, node),
    write(value: Meaning, whole: Node): void {
      if (list.write === undefined) throw at.source.refuse(whole, NOT_ASSIGNABLE);
      list.write(at, index, value, whole);
    },
  };
}

function namedTarget(at: Site, object: Meaning, name: string, node: Node): Target {
  if (is('array', object)) {
    const index = indexNamed(at, name);
    if (index !== undefined) return elementTarget(at, object, index, node);
  }
  return {
    read: () => memberOf(at, object, name, node),
    write(value: Meaning, whole: Node): void {
      if (!is('record', object) || object.write === undefined) throw at.source.refuse(whole, NOT_ASSIGNABLE);
      object.write(at, name, value, whole);
    },
  };
}

/** The member whose name is a text that differs from row to row, such as a `oneOf` field. */
function keyedTarget(at: Site, object: Meaning, key: Text, node: Node): Target {
  const members = key.choices.map((name) => ({
    test: at.unit.texts.isAmong(at.build, key, [name]),
    target: name === undefined ? NO_MEMBER : namedTarget(at, object, name, node),
  }));
  return {
    read: () =>
      selection(
        at,
        members.map(({ test, target }) => ({ test, value: target.read() })),
        node,
      ),
    write(value: Meaning, whole: Node): void {
      for (const { test, target } of members) at.build.branch(test, () => target.write(value, whole));
    },
  };
}

/** The field or element of `object` that `node` names. */
export function memberTarget(at: Site, object: Meaning, node: MemberExpression): Target {
  if (is('nothing', object)) throw absent(at, node);
  if (is('record', object) && object.element !== undefined && node.computed) {
    const key = meaningOf(at, node.property);
    if (is('text', key)) return namedTarget(at, object, nameOf(at, key, node), node);
    return elementTarget(
      at,
      { kind: 'array', length: 0, read: object.element },
      indexOf(at, key, node),
      node,
    );
  }
  if (!node.computed || node.property.type === 'Literal')
    return namedTarget(at, object, keyOf(at, node.property, node.computed, node), node);
  const key = meaningOf(at, node.property);
  if (is('array', object) && !is('text', key)) return elementTarget(at, object, indexOf(at, key, node), node);
  if (key === UNDEFINED) return NO_MEMBER;
  if (is('text', key) && knownText(key) === undefined) return keyedTarget(at, object, key, node);
  return namedTarget(at, object, nameOf(at, key, node), node);
}
