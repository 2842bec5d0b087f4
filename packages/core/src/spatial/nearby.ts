import type { Heap } from '../memory/heap.js';
import { type QuerySpec, querySpec, unsieved } from '../query/spec.js';
import { has, type Terms } from '../query/terms.js';
import { ColonnadeError, checkOptions } from '../schema/error.js';
import type { CustomUse } from '../system/custom-use.js';
import type { Runner } from '../system/runner.js';
import { declared, type Use } from '../system/uses.js';
import { placing } from '../world/placements.js';
import { nearbyBetweenSteps } from './between-steps.js';
import { type GridLoops, plainLoops } from './loops.js';
import { allColumns, nearbyIn } from './neighbours.js';
import { SearchBuilder, SearchMemory, type SearchPlan } from './search-memory.js';
import { spaceOf } from './space.js';
import type { Nearby, NearbyOptions } from './types.js';

const RESERVED = ['dx', 'dy', 'dz', 'distanceSquared'];

/** A `nearby`, as a kernel finds it among its uses. */
export interface NearbyUse extends CustomUse {
  readonly through: 'nearby';
  readonly plan: SearchPlan;
}

/** What a kernel changes of its `nearby`, where it does not run as JavaScript. */
export interface CompiledSearch {
  readonly plan: SearchPlan;
  loops(host: { readonly heap: Heap; readonly kernels: Runner['kernels'] }): GridLoops;
}

function invalid(message: string): ColonnadeError {
  return new ColonnadeError('BAD_DEFINITION', message);
}

export function nearbyUse(plan: SearchPlan, compiled?: CompiledSearch): NearbyUse {
  const { space, searched, rows } = plan;
  const names = [searched.all, searched.none, ...searched.any].map((group) => group.map(({ name }) => name));
  const shares = space.text + JSON.stringify(names);
  const chosen = (kernels: Runner['kernels']): CompiledSearch | undefined =>
    kernels === 'javascript' ? undefined : compiled;
  return {
    use: 'custom',
    through: 'nearby',
    plan,
    layout: space.at,
    writes: false,
    within: rows === undefined ? [searched] : [searched, { ...rows, terms: [], sieves: [] }],
    copies: true,
    reorders: true,
    passes: [{ shares }, { shares }],
    signature: space.text,
    forRows(query: QuerySpec, place: string): CustomUse {
      if (query.all.includes(space.at)) return nearbyUse({ ...plan, rows: query });
      throw invalid(
        `${place} looks around each row's ${space.at.name}, which the query does not require. Add it to the query.`,
      );
    },
    open: (world) => nearbyBetweenSteps(world, plan),
    ...placing((engine) => new SearchMemory(engine, chosen(engine.settings.kernels)?.plan ?? plan)),
    provide(runner, head) {
      const { heap } = runner;
      const own = chosen(runner.kernels);
      const loops = (): GridLoops => own?.loops(runner) ?? plainLoops(heap, space);
      const { passes } = new SearchBuilder(heap, own?.plan ?? plan, head, loops);
      return { value: nearbyIn(heap, plan, head, runner), passes };
    },
  };
}

/** Gives a system the entities that match `terms` and lie within a radius of its row, as they were when it began. */
export function nearby<Q extends Terms>(terms: Q, options: NearbyOptions): Use<Nearby<Q>> {
  checkOptions('BAD_DEFINITION', 'nearby', options, ['at', 'radius', 'wrap', 'where']);
  const space = spaceOf(options);
  const { where = [] } = options;
  const given = querySpec('nearby(…)', terms, Array.isArray(where) ? [...where, has(options.at)] : where);
  for (const { name, layout, writes } of unsieved('nearby', given).terms) {
    if (RESERVED.includes(name))
      throw invalid(`"${name}" in nearby(…) is a name that every neighbour has. Rename it.`);
    if (writes)
      throw invalid(`nearby gives copies, so it cannot write ${layout.name}. Declare read(${layout.name}).`);
  }
  // In one order, so that searches of the same entities find that they can share a grid.
  const inOrder = (group: QuerySpec['all']): QuerySpec['all'] =>
    [...new Set(group)].sort((a, b) => (a.name < b.name ? -1 : 1));
  const searched = { ...given, all: inOrder(given.all), none: inOrder(given.none) };
  return declared(nearbyUse({ space, searched, columns: allColumns(searched) }));
}
