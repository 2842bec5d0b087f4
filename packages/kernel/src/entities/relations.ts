import type { Node } from 'acorn';
import {
  ARRAY,
  ARRAY_BYTES,
  FROM,
  fieldBytes,
  fieldOffset,
  HEAD,
  PAGE_BITS,
  PAGE_MASK,
  RECORD_BYTES,
  type Side,
  TO,
} from '../../../core/src/relations/links.js';
import type { ListTraits } from '../../../core/src/relations/list.js';
import { listOf } from '../../../core/src/relations/lists.js';
import { INDEX_LIMIT } from '../../../core/src/schema/entity.js';
import type { Layout } from '../../../core/src/schema/layout.js';
import type { CustomUse } from '../../../core/src/system/custom-use.js';
import type { Variable } from '../ir/program.js';
import { fieldsOf } from '../parse/fields.js';
import { heapPlace, Machine } from '../parse/machine.js';
import { type RecordReference, UNDEFINED } from '../parse/reference.js';
import { selection } from '../parse/selection.js';
import type { Meaning, Site } from '../parse/site.js';
import { giveHandle, handleIn, slotOf } from './handles.js';
import { liveComponent } from './lookups.js';
import type { Reach } from './reach.js';
import { maybe, method, OTHERS_ARE_READ_ONLY, recordOf } from './records.js';

/** One entity's links on one side. See `links.ts` in the core. */
interface Ends {
  readonly address: Variable;
  readonly length: Variable;
  readonly side: Side;
}

function endsOf(at: Site, head: Variable, entity: Variable, side: Side): Ends {
  const { add, all, and, element, lt, ne, op, select, word } = new Machine(at.build);
  const slot = slotOf(at, entity);
  const index = op('shr', slot, PAGE_BITS);
  const zeros = add(head, HEAD.zero);
  const page = word(
    select(lt(index, word(head, HEAD.pages)), element(word(head, HEAD.directory), index, 4), zeros),
  );
  const own = add(element(page, and(slot, PAGE_MASK), RECORD_BYTES), side * ARRAY_BYTES);
  const record = select(all(ne(page, 0), ne(slot, 0)), own, zeros);
  return { address: word(record, ARRAY.address), length: word(record, ARRAY.length), side };
}

/** The entity at a place among some ends. */
function endAt(at: Site, { address, side }: Ends, place: Variable): Variable {
  const machine = new Machine(at.build);
  const { element, load, lt, op, select, word } = machine;
  const end = word(element(address, place, 4));
  if (side === TO) return giveHandle(at, handleIn(machine, end), end);
  const slot = op('max', end, 0);
  const kept = load('f64', op('shl', op('max', op('bitXor', end, -1), 0), 3));
  return giveHandle(at, select(lt(end, 0), kept, handleIn(machine, slot)), slot);
}

/** The entity at a place that may be past the last of them, and then is missing. */
function endOrMissing(
  at: Site,
  head: Variable,
  ends: Ends,
  place: Variable,
  isThere: Variable,
  node: Node,
): Meaning {
  const { add, select } = new Machine(at.build);
  const safe = { ...ends, address: select(isThere, ends.address, add(head, HEAD.zero)) };
  const entries = [
    { test: isThere, value: endAt(at, safe, select(isThere, place, 0)) },
    { test: at.build.not(isThere), value: UNDEFINED },
  ];
  return selection(at, entries, node);
}

function listOfEnds(head: Variable, ends: Ends, node: Node): RecordReference {
  return {
    ...recordOf('a list of entities', { length: ({ build }) => new Machine(build).toNumber(ends.length) }),
    iterate: (at, visit) =>
      new Machine(at.build).count(0, ends.length, (place) => visit(endAt(at, ends, place)), INDEX_LIMIT),
    element(at: Site, index: Variable): Meaning {
      const { all, as, below, eq, from } = new Machine(at.build);
      const [exact, place] = [from('f64', index), from('i32', index)];
      return endOrMissing(
        at,
        head,
        ends,
        place,
        all(eq(as('f64', place), exact), below(place, ends.length)),
        node,
      );
    },
  };
}

/** The place of the link to `target` among a source's, or -1. */
function placeOf(at: Site, ends: Ends, target: Variable): Variable {
  const { build } = at;
  const { count, eq, from, local, set } = new Machine(build);
  const found = local(-1);
  build.block('break', (end) =>
    count(0, ends.length, (place) =>
      build.branch(eq(from('f64', endAt(at, ends, place)), from('f64', target)), () => {
        set(found, place);
        build.exit(end);
      }),
    ),
  );
  return found;
}

/** The fields of a link of a relation to many, which start at `address`. */
function linkFields(at: Site, layout: Layout, address: Variable, target: Variable): RecordReference {
  const stored = fieldsOf(
    layout,
    (_, slot) => [heapPlace(slot.storage, fieldOffset(layout, slot), slot.length), address],
    OTHERS_ARE_READ_ONLY,
  );
  const handle = new Machine(at.build).from('f64', target);
  const isTarget = (name: string): boolean => name === (layout.traits as ListTraits).target;
  return {
    ...stored,
    read: (site, name, node) => (isTarget(name) ? giveHandle(site, handle) : stored.read(site, name, node)),
  };
}

/** What the `related(read(R))` of this name gives. */
export function relationOf(reach: Reach, name: string, use: CustomUse): RecordReference {
  const layout = use.layout as Layout;
  reach.uses.set(name, { ...use, refresh: (engine) => listOf(engine, layout).pool.compact() });
  const list = (side: Side): ReturnType<typeof method> =>
    method(1, (at, [entity], node) => {
      const head = reach.root(at, name);
      return listOfEnds(head, endsOf(at, head, entity, side), node);
    });
  return recordOf('in a kernel, a relation', {
    targets: list(FROM),
    sources: list(TO),
    target: method(1, (at, [source], node) => {
      const { constant, lt } = new Machine(at.build);
      const head = reach.root(at, name);
      const ends = endsOf(at, head, source, FROM);
      return endOrMissing(at, head, ends, constant(0), lt(0, ends.length), node);
    }),
    get: method(2, (at, [source, target], node) => {
      const { add, le, mul, select, sub } = new Machine(at.build);
      const ends = endsOf(at, reach.root(at, name), source, FROM);
      const place = placeOf(at, ends, target);
      const isThere = le(0, place);
      if (layout.owner === undefined)
        return maybe(at, isThere, liveComponent(at, reach, layout, source).fields, node);
      const address = select(isThere, sub(ends.address, mul(add(place, 1), fieldBytes(layout))), 0);
      return maybe(at, isThere, linkFields(at, layout, address, target), node);
    }),
  });
}
