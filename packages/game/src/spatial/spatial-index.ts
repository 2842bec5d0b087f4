import {
  type AnyComponent,
  ColonnadeError,
  component,
  type Filter,
  f32,
  query,
  type Resource,
  read,
  type ScalarField,
  type System,
  system,
  u32,
  write,
} from '../../../core/src/index.js';
import { checkOptions } from '../../../core/src/schema/error.js';
import { WorldTransform } from '../transform/transform.js';
import { gridResource, type IndexFields } from './grid.js';
import { rebuild } from './rebuild.js';

/** Puts an entity in spatial indexes, as a circle. `layers` are the bits that a search's mask is tested against. */
export const Indexed = /* @__PURE__ */ component('Indexed', { radius: f32, layers: u32 }, { layers: 1 });

type NumberField = ScalarField<number, ArrayLike<number>>;

/** The options of {@link spatialIndex}. */
export interface SpatialIndexOptions {
  /** The most entities that it holds: 4,096 unless given. */
  readonly capacity?: number;
  /** The side of a cell: 64 unless given. Best near the usual range of a search, and above most radii. */
  readonly cellSize?: number;
  /** The component whose number fields `x` and `y` place an entity: `WorldTransform` unless given. */
  readonly position?: AnyComponent<{ x: NumberField; y: NumberField }>;
  /** Keeps the index to the entities that match. */
  readonly where?: readonly Filter[];
}

/** A resource to search, and the systems that keep it current. */
export interface SpatialIndex {
  /** Put `read(index)` in a system's `uses`, and give it to `findNearest`, `findInRange` or `castRay`. */
  readonly index: Resource<IndexFields>;
  readonly systems: readonly System[];
}

/** Defines an index, under the resource name `name`, of the entities that have {@link Indexed} and a position. */
export function spatialIndex(name: string, options: SpatialIndexOptions = {}): SpatialIndex {
  checkOptions('BAD_ARGUMENT', 'spatialIndex', options, ['capacity', 'cellSize', 'position', 'where']);
  const { capacity = 4096, cellSize = 64, position = WorldTransform, where = [] } = options;
  if (!Array.isArray(where)) {
    throw new ColonnadeError('BAD_ARGUMENT', `"where" of ${name} must be an array, such as [has(Enemy)].`);
  }
  const at = read(position);
  const axes = ['x', 'y'].map((axis) => at.layout.slotsByName.get(axis));
  if (axes.some((slot) => slot?.kind !== 'number')) {
    throw new ColonnadeError('BAD_ARGUMENT', `"position" of ${name} needs the number fields x and y.`);
  }
  const fitsF32 = axes.every((slot) => slot?.storage === 'f32' || (slot?.size as number) < 4);
  const index = gridResource(name, capacity, cellSize, fitsF32 ? 'circles' : 'f64 circles');
  let mustWarn = at.layout.slotsByName.has('z');
  const build = system(`index ${name}`, {
    uses: { grid: write(index), members: query({ at, indexed: read(Indexed) }, ...where) },
    setup() {
      if (mustWarn) {
        console.warn(
          `Colonnade: the spatial index ${name} is flat, and ignores ${position.name}.z. To search in three dimensions, use nearby(…).`,
        );
      }
      mustWarn = false;
    },
    run({ grid, members }) {
      const batches = Array.from(members, ({ count, entities, at, indexed }) => {
        return { count, entities, x: at.x, y: at.y, radius: indexed.radius, layers: indexed.layers };
      });
      rebuild(name, grid, cellSize, batches);
    },
  });
  return { index, systems: [build] };
}
