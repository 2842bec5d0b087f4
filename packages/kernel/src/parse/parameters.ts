import type { Node } from 'acorn';
import type { QuerySpec, Term } from '../../../core/src/query/spec.js';
import type { Layout } from '../../../core/src/schema/layout.js';
import type { NearbyUse } from '../../../core/src/spatial/nearby.js';
import type { SystemSpec } from '../../../core/src/system/system.js';
import type { ReduceOperation, UseSpec } from '../../../core/src/system/uses.js';
import { slotPart } from '../entities/handles.js';
import { liveLookup, previousLookup, singleRow } from '../entities/lookups.js';
import { secondQuery } from '../entities/queries.js';
import { Reach } from '../entities/reach.js';
import { relationOf } from '../entities/relations.js';
import { HANDLE_COLUMN, type Statement, type Variable } from '../ir/program.js';
import { KernelSearch } from '../spatial/neighbours.js';
import { toNumber } from './coercion.js';
import { constantOf } from './constants.js';
import { loadHandle, noSuchMember, ownFields } from './fields.js';
import { Machine } from './machine.js';
import { type FunctionReference, type RecordReference, UNDEFINED } from './reference.js';
import type { Meaning, Site } from './site.js';
import { unsupported } from './source.js';

const ONLY_USES =
  'where a kernel can have only sum, minimum and maximum, and what only reads: a resource, nearby, lookup, single, related, and a query with no order or filter for changes. Move that work to a system(…).';

const CLOCK = ['dt', 'time', 'frame'];

/** The first parameter of `each`. `has` says whether the row has an optional term. */
export function rowOf(terms: readonly Term[], has: (term: number) => boolean): RecordReference {
  const names = terms.map((term) => term.name);
  const components = terms.map(({ layout, writes }, index) => ownFields(layout, index, writes));
  return {
    kind: 'record',
    read(at: Site, name: string, node: Node): Meaning {
      if (name === 'entity') {
        const machine = new Machine(at.build);
        const entity = loadHandle(at, HANDLE_COLUMN);
        at.build.facts.set(entity, { slot: slotPart(machine, machine.loadFrom(HANDLE_COLUMN)) });
        return entity;
      }
      const index = names.indexOf(name);
      if (index < 0) throw noSuchMember(at, node, 'the row', name, [...names, 'entity']);
      return !terms[index].optional || has(index) ? components[index] : UNDEFINED;
    },
  };
}

/** An object with one method, which makes a statement of one number. */
function sink(
  method: string,
  otherwise: string,
  statementOf: (value: Variable) => Statement,
): RecordReference {
  const only: FunctionReference = {
    kind: 'function',
    call(at: Site, args: readonly Meaning[], node: Node): Meaning {
      if (args.length !== 1) throw at.source.refuse(node, `${method} takes one argument. Pass just that.`);
      at.build.append(statementOf(toNumber(at, args[0], node)));
      return UNDEFINED;
    },
  };
  return {
    kind: 'record',
    read(at: Site, name: string, node: Node): Meaning {
      if (name !== method) throw at.source.refuse(node, otherwise);
      return only;
    },
  };
}

const COMMANDS = sink(
  'destroy',
  'of the commands, a kernel has only destroy. Set a field here, and act on it in a system(…).',
  (value) => ({ kind: 'destroy', value }),
);

export interface KernelContext {
  /** The second parameter of `each`. */
  readonly context: RecordReference;
  readonly resources: readonly Layout[];
  readonly reductions: readonly ReduceOperation[];
  readonly reach: Reach;
  readonly searches: readonly KernelSearch[];
}

/** Gives a member of the context, where it is read. */
type Member = (at: Site, node: Node) => Meaning;

function always(meaning: Meaning): Member {
  return () => meaning;
}

function writesNothing(queries: readonly QuerySpec[] = []): boolean {
  return queries.every(({ terms }) => terms.every(({ writes }) => !writes));
}

export function contextOf(
  spec: SystemSpec,
  random: FunctionReference,
  sortedBy: string | undefined,
): KernelContext {
  const resources: Layout[] = [];
  const reductions: ReduceOperation[] = [];
  const reach = new Reach(spec);
  const searches: KernelSearch[] = [];

  function memberFor(name: string, use: UseSpec): Member | undefined {
    if (use.use === 'reduction') {
      const reduction = reductions.push(use.operation) - 1;
      const otherwise = `a ${use.operation} has only add. Read its result from ${use.layout.name} in a later system.`;
      return always(sink('add', otherwise, (value) => ({ kind: 'reduce', reduction, value })));
    }
    if (use.use === 'query') {
      const isPlain = writesNothing([use.spec]) && use.wrap === undefined && use.spec.sieves.length === 0;
      return isPlain ? always(secondQuery(reach, name, use.spec)) : undefined;
    }
    if (use.writes) return undefined;
    if (use.use === 'access') return always(ownFields(use.layout, resources.push(use.layout) - 1, false));
    if (use.use === 'lookup') return always(liveLookup(reach, use.layout));
    switch (writesNothing(use.within) && use.through) {
      case 'previous':
        return always(previousLookup(reach, name, use.layout as Layout));
      case 'relation':
        return always(relationOf(reach, name, use));
      case 'single':
        return (at, node) => singleRow(at, reach, name, use.within?.[0] as QuerySpec, node);
      case 'nearby':
        searches.push(new KernelSearch(reach, name, (use as NearbyUse).plan, sortedBy));
        return always(searches[searches.length - 1].meaning());
      default:
        return undefined;
    }
  }

  const members = new Map<string, Member>();
  const sieves = spec.query?.sieves ?? [];
  for (const [name, use] of spec.uses) {
    if (sieves.some(({ uses }) => Object.hasOwn(uses, name))) continue;
    const member = memberFor(name, use);
    if (member === undefined) throw unsupported(spec.name, `has "${name}" in its uses, ${ONLY_USES}`);
    members.set(name, member);
  }
  if (reach.ordered && sieves.length > 0) {
    throw unsupported(
      spec.name,
      'has a filter for changes, and reads of other entities what it writes. Use lookup(previous(C)), or a system(…).',
    );
  }
  members.set('commands', always(COMMANDS)).set('random', always(random));
  const read = (at: Site, name: string, node: Node): Meaning => {
    if (CLOCK.includes(name)) {
      return at.build.load('f64', {
        space: 'clock',
        owner: 0,
        offset: CLOCK.indexOf(name) * 8,
        storage: 'f64',
        length: 1,
      });
    }
    if (Object.hasOwn(spec.constants, name)) return constantOf(at, spec.constants[name], node);
    const member = members.get(name);
    if (member !== undefined) return member(at, node);
    throw noSuchMember(at, node, 'the context', name, [
      ...Object.keys(spec.constants),
      ...members.keys(),
      ...CLOCK,
    ]);
  };
  return { context: { kind: 'record', read }, resources, reductions, reach, searches };
}
