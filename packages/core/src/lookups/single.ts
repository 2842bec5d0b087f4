import { type QuerySpec, querySpec, unsieved } from '../query/spec.js';
import type { Filter, Terms } from '../query/terms.js';
import type { Row } from '../query/types.js';
import { type Entity, noEntity } from '../schema/entity.js';
import { declared, type Lookup, type Use } from '../system/uses.js';
import type { Engine } from '../world/engine.js';
import { guardOf } from '../world/guard.js';
import { type Placed, placing } from '../world/placements.js';
import type { World } from '../world/types.js';
import { worldLookup } from '../world/use.js';

function firstOf({ matches, store }: Engine, spec: QuerySpec): Entity {
  const table = matches.of(spec).tables.find(({ count }) => count > 0);
  return table === undefined ? noEntity : (store.heap.f64[table.chunks[0].address >>> 3] as Entity);
}

/** Its head holds the first entity's handle, or `noEntity`, as an f64. The main thread writes it before a stage. */
function placeFirst(engine: Engine, spec: QuerySpec): Placed {
  const { allocator, heap } = engine.store;
  const head = allocator.allocateZeroed(8, true);
  return {
    head,
    refresh(): void {
      heap.f64[head >>> 3] = firstOf(engine, spec);
    },
    release: () => allocator.free(head, 8),
  };
}

function rowOf({ terms }: QuerySpec, lookups: readonly Lookup<object>[], entity: Entity): object | undefined {
  if (entity === noEntity) return undefined;
  return { ...Object.fromEntries(terms.map(({ name }, term) => [name, lookups[term].get(entity)])), entity };
}

/** Gives a system the first row that matches, or `undefined`: the player, the camera, the sun. */
export function single<Q extends Terms>(terms: Q, ...where: Filter[]): Use<Row<Q> | undefined> {
  const spec = unsieved('single', querySpec('single(…)', terms, where));
  return declared({
    use: 'custom',
    through: 'single',
    writes: false,
    within: [spec],
    open(world: World) {
      const lookups = spec.terms.map(({ layout }) => worldLookup(world, layout));
      return rowOf(spec, lookups, firstOf(guardOf('use', world).idle('use'), spec));
    },
    ...placing((engine) => placeFirst(engine, spec)),
    provide(runner, head) {
      const lookups = spec.terms.map(({ layout, writes }) => runner.lookupOf(layout, writes));
      return { value: undefined, current: () => rowOf(spec, lookups, runner.heap.f64[head >>> 3] as Entity) };
    },
  });
}
