import type { Node } from 'acorn';
import { COLUMN_ENTRY, COLUMN_TABLE } from '../../../core/src/lookups/column-table.js';
import type { QuerySpec } from '../../../core/src/query/spec.js';
import type { Layout } from '../../../core/src/schema/layout.js';
import { ROW_BITS, ROW_MASK } from '../../../core/src/storage/chunk-record.js';
import type { Variable } from '../ir/program.js';
import { Machine } from '../parse/machine.js';
import type { RecordReference } from '../parse/reference.js';
import type { Meaning, Site } from '../parse/site.js';
import { giveHandle, locationOf, slotPart } from './handles.js';
import type { Reach } from './reach.js';
import { componentAt, maybe, method, recordOf } from './records.js';
import { fitsSlotCopy, SLOT_COPY, slotCopyUse } from './slot-copy.js';

interface Found {
  readonly isThere: Variable;
  readonly fields: RecordReference;
}

/** An entity's component, by the column table whose head is at `head`. */
function lookUp(at: Site, layout: Layout, head: Variable, entity: Variable, volatile: boolean): Found {
  const { and, element, ne, op, select, word } = new Machine(at.build);
  const location = locationOf(at, entity);
  const entry = element(
    word(head, COLUMN_TABLE.table * 4),
    op('shr', location, ROW_BITS),
    COLUMN_ENTRY.bytes,
  );
  const [address, stride] = [word(entry, COLUMN_ENTRY.address * 4), word(entry, COLUMN_ENTRY.stride * 4)];
  const isThere = ne(stride, 0);
  // What is not there is read from the start of the memory, which has room for any column but that of an array.
  const row =
    layout.numbers > layout.slots.length
      ? select(isThere, and(location, ROW_MASK), 0)
      : and(location, ROW_MASK);
  return { isThere, fields: componentAt(layout, { address, stride, row }, volatile) };
}

/** An entity's component as it is now. */
export function liveComponent(at: Site, reach: Reach, layout: Layout, entity: Variable): Found {
  return lookUp(at, layout, reach.columnTable(at, layout), entity, reach.isVolatile(layout));
}

function lookupBy(find: (at: Site, entity: Variable) => Found): RecordReference {
  return recordOf('a lookup', {
    get: method(1, (at, [entity], node) => {
      const { isThere, fields } = find(at, entity);
      return maybe(at, isThere, fields, node);
    }),
    has: method(1, (at, [entity]) => find(at, entity).isThere),
  });
}

/** What `lookup(read(C))` gives. */
export function liveLookup(reach: Reach, layout: Layout): RecordReference {
  return lookupBy((at, entity) => liveComponent(at, reach, layout, entity));
}

/** What the `lookup(previous(C))` of this name gives. */
export function previousLookup(reach: Reach, name: string, layout: Layout): RecordReference {
  return lookupBy((at, entity) => {
    const slot = at.build.facts.get(entity)?.slot;
    if (slot === undefined || !fitsSlotCopy(layout))
      return lookUp(at, layout, reach.root(at, name), entity, false);
    const { add, load, mul, ne, word } = new Machine(at.build);
    const head = reach.ownRoot(at, `@slots of ${layout.name}`, () => slotCopyUse(layout));
    const [address, stride] = [word(head, SLOT_COPY.address * 4), word(head, SLOT_COPY.stride * 4)];
    const isThere = ne(load('u8', add(add(address, mul(stride, layout.bytes)), slot)), 0);
    return { isThere, fields: componentAt(layout, { address, stride, row: slot }, false) };
  });
}

/** What the `single` of this name gives. */
export function singleRow(at: Site, reach: Reach, name: string, { terms }: QuerySpec, node: Node): Meaning {
  const machine = new Machine(at.build);
  const handle = machine.load('f64', reach.root(at, name));
  const slot = slotPart(machine, handle);
  const entity = (site: Site): Variable => giveHandle(site, handle, slot);
  const components = terms.map(({ name: term, layout, optional }) => [
    term,
    (site: Site, member: Node): Meaning => {
      const { isThere, fields } = liveComponent(site, reach, layout, entity(site));
      return optional ? maybe(site, isThere, fields, member) : fields;
    },
  ]);
  return maybe(
    at,
    machine.ne(slot, 0),
    recordOf('the row', { ...Object.fromEntries(components), entity }),
    node,
  );
}
