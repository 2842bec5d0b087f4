import {
  ChildOf,
  ColonnadeError,
  type Entity,
  type Lookup,
  lookup,
  read,
  type Use,
  type World,
  write,
} from '../../../core/src/index.js';
import { refusedInKernels } from '../kernel-form.js';
import { compose, type Pose, relativeTo, Transform } from './transform.js';
import { compose3D, type Pose3D, relativeTo3D, Transform3D } from './transform-3d.js';

/** The context of a system that has `...worldSpace` or `...worldSpace3D` in its `uses`. */
interface Lookups<P> {
  readonly localTransforms: Lookup<P>;
  readonly parents: Lookup<{ readonly parent: Entity }>;
}

type Uses<P> = { readonly [K in keyof Lookups<P>]: Use<Lookups<P>[K]> };

/** What differs between two dimensions and three. */
interface Space<P> {
  readonly name: string;
  get(world: World, entity: Entity): P | undefined;
  set(world: World, entity: Entity, pose: P): void;
  copy(pose: P): P;
  compose(out: P, parent: P, local: P): void;
  relativeTo(parent: P, world: P): P;
}

const plane: Space<Pose> = {
  name: 'Transform',
  get: (world, entity) => world.get(entity, Transform),
  set: (world, entity, pose) => world.set(entity, Transform(pose)),
  copy: ({ x, y, rotation, scaleX, scaleY }) => ({ x, y, rotation, scaleX, scaleY }),
  compose,
  relativeTo,
};

const volume: Space<Pose3D> = {
  name: 'Transform3D',
  get: (world, entity) => world.get(entity, Transform3D),
  set: (world, entity, pose) => world.set(entity, Transform3D(pose)),
  copy: ({ x, y, z, qx, qy, qz, qw, scaleX, scaleY, scaleZ }) => {
    return { x, y, z, qx, qy, qz, qw, scaleX, scaleY, scaleZ };
  },
  compose: compose3D,
  relativeTo: relativeTo3D,
};

function parentOf<P>(from: World | Lookups<P>, entity: Entity): Entity | undefined {
  return 'parents' in from ? from.parents.get(entity)?.parent : from.parent(entity);
}

function worldPose<P>(space: Space<P>, from: World | Lookups<P>, entity: Entity | undefined): P | undefined {
  const chain: P[] = [];
  for (let link = entity; link !== undefined; link = parentOf(from, link)) {
    const local = 'parents' in from ? from.localTransforms.get(link) : space.get(from, link);
    if (local === undefined) break;
    chain.push(space.copy(local));
  }
  for (let i = chain.length - 2; i >= 0; i--) space.compose(chain[i], chain[i + 1], chain[i]);
  return chain[0];
}

function place<P extends object>(
  space: Space<P>,
  from: World | Lookups<P>,
  entity: Entity,
  values: Partial<P>,
): void {
  const pose = worldPose(space, from, entity);
  if (pose === undefined) {
    const dead = !('parents' in from || from.isAlive(entity));
    throw new ColonnadeError(
      dead ? 'DEAD_ENTITY' : 'MISSING_COMPONENT',
      `setWorld${space.name} needs a living entity with a ${space.name}, and ${entity} is not one. Test it with getWorld${space.name} first.`,
    );
  }
  for (const [field, value] of Object.entries(values)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(pose, field)) {
      throw new ColonnadeError(
        'UNKNOWN_FIELD',
        `${space.name} has no field "${field}". Use ${Object.keys(pose).join(', ')}.`,
      );
    }
    if (!Number.isFinite(value)) {
      throw new ColonnadeError(
        'BAD_VALUE',
        `${space.name}.${field} must be a finite number, not ${String(value)}.`,
      );
    }
    Object.assign(pose, { [field]: value });
  }
  const parent = worldPose(space, from, parentOf(from, entity));
  const local = parent === undefined ? pose : space.relativeTo(parent, pose);
  if ('parents' in from) Object.assign(from.localTransforms.get(entity) as P, local);
  else space.set(from, entity, local);
}

/** Spread into a system's `uses`, it lets the context stand for the world in `getWorldTransform` and `setWorldTransform`. */
export const worldSpace: Uses<Pose> = /* @__PURE__ */ (() => ({
  localTransforms: lookup(write(Transform)),
  parents: lookup(read(ChildOf)),
}))();

/** Like {@link worldSpace}, in 3D. */
export const worldSpace3D: Uses<Pose3D> = /* @__PURE__ */ (() => ({
  localTransforms: lookup(write(Transform3D)),
  parents: lookup(read(ChildOf)),
}))();

/** Where an entity is right now, from its own and its ancestors' `Transform`. It is `undefined` if it has none. */
export const getWorldTransform = /* @__PURE__ */ refusedInKernels(
  'Read WorldTransform, which is as of the last propagation, or call it in a system(…).',
  function getWorldTransform(from: World | Lookups<Pose>, entity: Entity): Pose | undefined {
    return worldPose(plane, from, entity);
  },
);

/** Writes the `Transform` that gives an entity these values in world space. Those left out stay as they are. */
export const setWorldTransform = /* @__PURE__ */ refusedInKernels(
  'Write Transform, or call it in a system(…).',
  function setWorldTransform(from: World | Lookups<Pose>, entity: Entity, values: Partial<Pose>): void {
    place(plane, from, entity, values);
  },
);

/** Like {@link getWorldTransform}, in 3D. */
export const getWorldTransform3D = /* @__PURE__ */ refusedInKernels(
  'Read WorldTransform3D, which is as of the last propagation, or call it in a system(…).',
  function getWorldTransform3D(from: World | Lookups<Pose3D>, entity: Entity): Pose3D | undefined {
    return worldPose(volume, from, entity);
  },
);

/** Like {@link setWorldTransform}, in 3D. */
export const setWorldTransform3D = /* @__PURE__ */ refusedInKernels(
  'Write Transform3D, or call it in a system(…).',
  function setWorldTransform3D(from: World | Lookups<Pose3D>, entity: Entity, values: Partial<Pose3D>): void {
    place(volume, from, entity, values);
  },
);
