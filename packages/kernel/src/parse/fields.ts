import type { Node } from 'acorn';
import { show } from '../../../core/src/schema/error.js';
import type { Layout, Slot } from '../../../core/src/schema/layout.js';
import type { Place, Store, Variable } from '../ir/program.js';
import { loadElement } from './arrays.js';
import { isNullish, toBoolean, toNumber } from './coercion.js';
import type { ArrayReference, RecordReference } from './reference.js';
import { is, type Meaning, type Site } from './site.js';

export function noSuchMember(
  at: Site,
  node: Node,
  owner: string,
  name: string,
  known: readonly string[],
): Error {
  const choice = known.length === 0 ? 'It is a tag: test for it in "where".' : `It has ${known.join(', ')}.`;
  return at.source.refuse(node, `${owner} has no "${name}". ${choice}`);
}

export function loadHandle({ build, unit }: Site, place: Place, ...address: Variable[]): Variable {
  const handle = build.load('f64', place, ...address);
  unit.handles.add(handle);
  return handle;
}

function storeHandle(at: Site, place: Place, value: Variable, node: Node): void {
  const { build } = at;
  // The handle of a missing entity reads as NaN, and is stored as noEntity.
  const canMiss = build.facts.get(value)?.missing !== undefined;
  const none = build.number(0);
  const stored = canMiss
    ? build.apply('f64', 'select', build.apply('bool', 'le', none, value), value, none)
    : value;
  const store: Store = { kind: 'store', place, value: stored };
  const reason =
    'a computed number might not be a handle. Store entity, another entity field or 0, which is noEntity.';
  at.unit.handleStores.set(store, { canMiss, refusal: () => at.source.refuse(node, reason) });
  build.append(store);
}

function storeChoice(at: Site, place: Place, { name, choices }: Slot, text: Meaning, node: Node): void {
  const { build, unit } = at;
  const refusal = (what: string): Error =>
    at.source.refuse(node, `${name} cannot hold ${what}. Store one of ${choices.map(show).join(', ')}.`);
  if (!is('text', text)) throw refusal('this');
  const stray = text.choices.find((one) => one !== undefined && !choices.includes(one));
  if (stray !== undefined) throw refusal(show(stray));
  build.branch(isNullish(at, text), undefined, () =>
    build.append({ kind: 'store', place, value: unit.texts.toIndex(build, choices, text) }),
  );
}

/** Where a field is: its place, and in the heap its address. */
export type Locate = (at: Site, slot: Slot) => [Place, ...Variable[]];

/** The fields of one of the row's components, or of a resource. */
export function ownFields(layout: Layout, owner: number, writes: boolean): RecordReference {
  const space = layout.kind === 'resource' ? 'resource' : 'column';
  const remedy = space === 'column' ? `Declare write(${layout.name}).` : 'Write resources in a system(…).';
  const locate: Locate = (_, { offset, storage, length }) => [{ space, owner, offset, storage, length }];
  return fieldsOf(layout, locate, writes ? undefined : `it writes through read(${layout.name}). ${remedy}`);
}

/** Fields that are anywhere. If they are read-only, `readOnly` is the reason for refusing a write. */
export function fieldsOf(layout: Layout, locate: Locate, readOnly: string | undefined): RecordReference {
  const find = (at: Site, name: string, node: Node): [Slot, Place, ...Variable[]] => {
    const slot = layout.slotsByName.get(name);
    if (slot === undefined) throw noSuchMember(at, node, layout.name, name, [...layout.slotsByName.keys()]);
    if (slot.codec !== undefined) {
      throw at.source.refuse(
        node,
        `${layout.name}.${name} is a field of type ${slot.kind}, and a kernel works on numbers. Use it in a system(…).`,
      );
    }
    return [slot, ...locate(at, slot)];
  };
  const checkWritable = (at: Site, node: Node): void => {
    if (readOnly !== undefined) throw at.source.refuse(node, readOnly);
  };
  const elementsOf = (place: Place, address: readonly Variable[]): ArrayReference => ({
    kind: 'array',
    length: place.length,
    read: ({ build }, index) => loadElement(build, place, index, ...address),
    write(at: Site, index: Variable, value: Meaning, node: Node): void {
      checkWritable(at, node);
      at.build.append({ kind: 'store', place, index, value: toNumber(at, value, node) });
    },
  });
  return {
    kind: 'record',
    read(at: Site, name: string, node: Node): Meaning {
      const { build } = at;
      const [slot, place, ...address] = find(at, name, node);
      if (slot.kind === 'array') return elementsOf(place, address);
      if (slot.kind === 'entity') return loadHandle(at, place, ...address);
      const value = build.load('f64', place, ...address);
      if (slot.kind === 'oneOf') return at.unit.texts.fromIndex(build, slot.choices, value);
      return slot.kind === 'bool' ? build.apply('bool', 'ne', value, build.number(0)) : value;
    },
    write(at: Site, name: string, value: Meaning, node: Node): void {
      const [slot, place] = find(at, name, node);
      checkWritable(at, node);
      if (slot.kind === 'array')
        throw at.source.refuse(node, 'a kernel cannot assign a whole array. Assign its elements in a loop.');
      if (slot.kind === 'oneOf') {
        storeChoice(at, place, slot, value, node);
        return;
      }
      const stored = toNumber(at, slot.kind === 'bool' ? toBoolean(at, value) : value, node);
      if (slot.kind === 'entity') storeHandle(at, place, stored, node);
      else at.build.append({ kind: 'store', place, value: stored });
    },
  };
}
