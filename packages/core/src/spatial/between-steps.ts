import { describeQuery } from '../query/spec.js';
import type { Terms } from '../query/terms.js';
import type { Entity } from '../schema/entity.js';
import { ColonnadeError } from '../schema/error.js';
import { handleAt } from '../storage/entity-index.js';
import type { Engine } from '../world/engine.js';
import type { Extension } from '../world/extensions.js';
import { guardOf } from '../world/guard.js';
import type { World } from '../world/types.js';
import { worldLookup } from '../world/use.js';
import { plainLoops } from './loops.js';
import { checkPoint, nearestIn, noRow, slotAt } from './neighbours.js';
import { Search } from './search.js';
import { SearchBuilder, SearchMemory, type SearchPlan } from './search-memory.js';
import type { Nearby, Neighbour, Neighbours } from './types.js';

/** A program that asks with ever new radii must not fill the memory with grids. */
const MOST_KEPT = 8;

interface Kept {
  readonly memory: SearchMemory;
  readonly builder: SearchBuilder;
  /** The backlog's, when the grid was last built. */
  revision: number;
}

/** The grids behind `world.use(nearby(…))`. */
class WorldSearches implements Extension {
  /** The least recently used comes first. */
  private readonly byText = new Map<string, Kept>();

  constructor(private readonly engine: Engine) {}

  /** The address of a grid of the entities as they are now. */
  gridFor(text: string, plan: SearchPlan): number {
    const { byText, engine } = this;
    const kept = byText.get(text) ?? this.create(plan);
    byText.delete(text);
    byText.set(text, kept);
    if (kept.revision !== engine.backlog.revision) {
      kept.memory.refresh();
      for (const pass of kept.builder.passes) pass.run(0, pass.size());
      kept.revision = engine.backlog.revision;
    }
    return kept.builder.builderOf('grid').head;
  }

  relieve(): void {
    this.keep(0);
  }

  private create(plan: SearchPlan): Kept {
    const { heap } = this.engine.store;
    this.keep(MOST_KEPT - 1);
    const memory = new SearchMemory(this.engine, plan);
    const builder = new SearchBuilder(heap, plan, memory.head, () => plainLoops(heap, plan.space));
    return { memory, builder, revision: -1 };
  }

  private keep(most: number): void {
    for (const [text, { memory }] of this.byText) {
      if (this.byText.size <= most) return;
      memory.release();
      this.byText.delete(text);
    }
  }
}

/** What `world.use` gives for a `nearby`. Neighbours are plain copies, all made before a loop starts, so it can change them. */
export function nearbyBetweenSteps(world: World, { space, searched }: SearchPlan): Nearby<Terms> {
  const guard = guardOf('use', world);
  const { queries, backlog, matches } = guard.idle('use');
  matches.of(searched);
  // A column that the program has kept can have been written with no call on the world.
  for (const { kept, reader } of queries.byText.values())
    if (kept && reader.spec.terms.some(({ layout, writes }) => writes && layout === space.at))
      backlog.revision++;
  const plan = { space, searched, columns: [] };
  const text = space.text + describeQuery({ ...searched, terms: [] });
  const lookups = searched.terms.map(({ layout }) => worldLookup(world, layout));

  const visit = <T>(
    point: readonly number[],
    use: (search: Search, copy: () => Neighbour<Terms>) => T,
  ): T => {
    const engine = guard.idle('use');
    const { heap } = engine.store;
    const grid = engine.extensions.of(WorldSearches).gridFor(text, plan);
    const search = new Search(heap, space).start(grid, point[0], point[1], point[2], 0);
    return use(search, () => {
      const [rank, dx, dy, dz, distanceSquared] = search.found.subarray(search.at);
      const entity = handleAt(heap, slotAt(heap, grid, rank)) as Entity;
      const terms = searched.terms.map(({ name }, term) => [name, lookups[term].get(entity)]);
      return { ...Object.fromEntries(terms), entity, dx, dy, dz, distanceSquared };
    });
  };
  const refuse = (): never => {
    throw noRow();
  };
  return {
    [Symbol.iterator]: refuse,
    nearest: refuse,
    around(x: number, y: number, z?: number): Neighbours<Terms> {
      const point = checkPoint(space, x, y, z);
      if (!point.every(Number.isFinite)) {
        const given = [x, y, z].slice(0, space.axes.length).join(', ');
        throw new ColonnadeError('BAD_ARGUMENT', `around takes a finite point, not (${given}).`);
      }
      return {
        [Symbol.iterator]: () =>
          visit(point, (search, copy) => {
            const all: Neighbour<Terms>[] = [];
            while (search.advance()) all.push(copy());
            return all.values();
          }),
        nearest: () => visit(point, nearestIn),
      };
    },
  };
}
