import type { Node } from 'acorn';
import { HEADER } from '../../../core/src/memory/header.js';
import { LIST } from '../../../core/src/query/chunk-list.js';
import { entryShape } from '../../../core/src/query/list-entry.js';
import type { QuerySpec } from '../../../core/src/query/spec.js';
import { INDEX_LIMIT } from '../../../core/src/schema/entity.js';
import { CHUNK, CHUNK_RECORD_BYTES } from '../../../core/src/storage/chunk-record.js';
import { HANDLE_BYTES } from '../../../core/src/storage/table.js';
import type { Variable } from '../ir/program.js';
import { Machine } from '../parse/machine.js';
import { type FunctionReference, type RecordReference, UNDEFINED } from '../parse/reference.js';
import { is, type Meaning, type Site } from '../parse/site.js';
import { giveHandle, slotPart } from './handles.js';
import type { Reach } from './reach.js';
import { componentAt, maybe, method, recordOf } from './records.js';

/** What the `query` of this name gives. */
export function secondQuery(reach: Reach, name: string, { terms }: QuerySpec): RecordReference {
  /** Builds a loop over the chunk list. `visit` gets the addresses of each entry and of its chunk's record. */
  function visitChunks(at: Site, visit: (entry: Variable, record: Variable) => void): void {
    const { count, element, word } = new Machine(at.build);
    const head = reach.root(at, name);
    const round = (place: Variable): void => {
      const entry = element(word(head, LIST.entries * 4), place, entryShape(terms.length, 0).bytes);
      visit(entry, element(word(HEADER.chunks), word(entry), CHUNK_RECORD_BYTES));
    };
    count(0, word(head, LIST.length * 4), round, 1);
  }

  function visitRows(at: Site, entry: Variable, record: Variable, visit: (row: Meaning) => void): void {
    const machine = new Machine(at.build);
    const { add, count, element, load, mul, ne, select, word } = machine;
    const [start, stride] = [word(record, CHUNK.address * 4), word(record, CHUNK.stride * 4)];
    const offsets = terms.map((_, term) => word(entry, (1 + term) * 4));
    const addresses = offsets.map((offset) => add(start, mul(stride, offset)));
    const rowAt = (row: Variable): RecordReference => {
      const components = terms.map(({ name: term, layout, optional }, index) => [
        term,
        (site: Site, node: Node): Meaning => {
          const place = { address: addresses[index], stride, row };
          if (!optional) return componentAt(layout, place, reach.isVolatile(layout));
          const isThere = ne(offsets[index], 0);
          const [address, safeStride, safeRow] = Object.values(place).map((part) => select(isThere, part, 0));
          const fields = componentAt(
            layout,
            { address, stride: safeStride, row: safeRow },
            reach.isVolatile(layout),
          );
          return maybe(site, isThere, fields, node);
        },
      ]);
      const entity = (site: Site): Variable => {
        const handle = load('f64', element(start, row, HANDLE_BYTES));
        return giveHandle(site, handle, slotPart(machine, handle));
      };
      return recordOf('the row', { ...Object.fromEntries(components), entity });
    };
    count(0, word(record, CHUNK.count * 4), (row) => visit(rowAt(row)), INDEX_LIMIT);
  }

  const each: FunctionReference = {
    kind: 'function',
    call(at: Site, [visit = UNDEFINED]: readonly Meaning[], node: Node): Meaning {
      if (!is('function', visit))
        throw at.source.refuse(node, 'each takes a function. Pass it one of a row.');
      visitChunks(at, (entry, record) =>
        visitRows(at, entry, record, (row) => visit.call(at, [row], node, 'effect')),
      );
      return UNDEFINED;
    },
  };
  const count = method(0, (at) => {
    const { add, local, set, toNumber, word } = new Machine(at.build);
    const total = local(0);
    visitChunks(at, (_, record) => set(total, add(total, word(record, CHUNK.count * 4))));
    return toNumber(total);
  });
  return {
    ...recordOf('a query', { each: () => each, count }),
    iterate({ source }: Site, _: unknown, node: Node): never {
      throw source.refuse(
        node,
        'a kernel has no chunks. Visit the rows with each, as in others.each((other) => …).',
      );
    },
  };
}
