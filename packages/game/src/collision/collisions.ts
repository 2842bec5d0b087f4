import {
  ChildOf,
  ColonnadeError,
  type Entity,
  type Lookup,
  lookup,
  noEntity,
  optional,
  query,
  read,
  sends,
  write,
} from '../../../core/src/index.js';
import { checkOptions, checkWholeNumber, show } from '../../../core/src/schema/error.js';
import { cos, sin } from '../math/trigonometry.js';
import type { Vector2D } from '../math/vector.js';
import { Velocity } from '../motion/body.js';
import { gridOf, gridResource, MAX_CAPACITY } from '../spatial/grid.js';
import { checkRoom } from '../spatial/rebuild.js';
import type { SpatialIndex } from '../spatial/spatial-index.js';
import { type Pose, relativeTo, Transform, WorldTransform } from '../transform/transform.js';
import { BODY, Body } from './body.js';
import { BodyIndexer } from './body-indexer.js';
import { Collider, ContactBegan, ContactEnded } from './collider.js';
import { contactList, updateContacts } from './contacts.js';
import { place } from './place.js';
import { Solver } from './solver.js';
import { systemAroundPass, workspace } from './workspace.js';

/** The options of {@link collisions}. */
export interface CollisionOptions {
  /** The most colliders: 4,096 unless given. */
  readonly capacity?: number;
  /** The most pairs that touch at once: twice `capacity` unless given. */
  readonly contacts?: number;
  /** The side of a cell of the index: 64 unless given. Best a little above the size of most colliders. */
  readonly cellSize?: number;
  /** The gap within which solids count as touching, so that one at rest stays in contact: 0.01 unless given. */
  readonly margin?: number;
}

interface Lookups {
  readonly locals: Lookup<Pose>;
  readonly poses: Lookup<Pose>;
  readonly velocities: Lookup<Vector2D>;
  readonly parents: Lookup<{ readonly parent: Entity }>;
}

/** A child is carried by its ancestors, which this returns. Each one's velocity is along its own parent's axes. */
function inherit(body: Body, { poses, velocities, parents }: Lookups): Entity[] {
  const ancestors: Entity[] = [];
  body.velocityX = body.velocityY = 0;
  for (let entity = body.entity; ; ) {
    const parent = parents.get(entity)?.parent ?? noEntity;
    const velocity = velocities.get(entity);
    const axes = poses.get(parent);
    if (velocity !== undefined) {
      const x = velocity.x * (axes?.scaleX ?? 1);
      const y = velocity.y * (axes?.scaleY ?? 1);
      const rotation = axes?.rotation ?? 0;
      body.velocityX += x * cos(rotation) - y * sin(rotation);
      body.velocityY += x * sin(rotation) + y * cos(rotation);
    }
    // A parent with no transform carries nothing.
    if (axes === undefined) return ancestors;
    ancestors.push(parent);
    entity = parent;
  }
}

/** Adds a vector of the world to one that is along a parent's axes. */
function shift(target: Vector2D | undefined, x: number, y: number, axes: Pose | undefined): void {
  if (target === undefined) return;
  const local = axes && relativeTo(axes, { x: axes.x + x, y: axes.y + y, rotation: 0, scaleX: 1, scaleY: 1 });
  target.x += local?.x ?? x;
  target.y += local?.y ?? y;
}

function storePush(
  { entity, pushX, pushY, kickX, kickY }: Body,
  { locals, poses, velocities, parents }: Lookups,
): void {
  const axes = poses.get(parents.get(entity)?.parent ?? noEntity);
  shift(poses.get(entity), pushX, pushY, undefined);
  shift(locals.get(entity), pushX, pushY, axes);
  shift(velocities.get(entity), kickX, kickY, axes);
}

/** Gives each carried body, by its index and ancestors, the nearest of those that is a body too. */
function linkCarriers(bodies: Float64Array, carried: ReadonlyMap<number, readonly Entity[]>): void {
  const indices = new Map<number, number>();
  for (let at = 0; at < bodies.length && carried.size > 0; at += BODY.size)
    indices.set(bodies[at + BODY.entity], at / BODY.size);
  for (const [index, ancestors] of carried)
    bodies[index * BODY.size + BODY.carrier] =
      indices.get(ancestors.find((one) => indices.has(one)) ?? noEntity) ?? -1;
}

/**
 * Defines the systems that push solids apart and send `ContactBegan` and `ContactEnded`, and an index of all
 * colliders by their true shapes. List the systems after `motion` and `transforms`.
 */
export function collisions(options: CollisionOptions = {}): SpatialIndex {
  checkOptions('BAD_ARGUMENT', 'collisions', options, ['capacity', 'contacts', 'cellSize', 'margin']);
  const { capacity = 4096, cellSize = 64, margin = 0.01 } = options;
  const name = 'Colliders';
  const index = gridResource(name, capacity, cellSize, 'shapes');
  const { contacts = Math.min(capacity * 2, MAX_CAPACITY) } = options;
  checkWholeNumber(`"contacts" of ${name}`, contacts, 1, MAX_CAPACITY);
  if (!Number.isFinite(margin) || margin < 0) {
    throw new ColonnadeError(
      'BAD_ARGUMENT',
      `"margin" of ${name} must be a number from 0 up, not ${show(margin)}.`,
    );
  }
  const indexer = new BodyIndexer(name, cellSize);
  const solver = new Solver(name, contacts, margin);
  const body = new Body();
  const colliders = query({
    collider: read(Collider),
    pose: read(WorldTransform),
    velocity: optional(read(Velocity)),
    child: optional(read(ChildOf)),
  });
  const collide = systemAroundPass('collide', {
    uses: {
      colliders,
      grid: write(index),
      list: write(contactList('Contacts', contacts)),
      locals: lookup(write(Transform)),
      poses: lookup(write(WorldTransform)),
      velocities: lookup(write(Velocity)),
      parents: lookup(read(ChildOf)),
      began: sends(ContactBegan),
      ended: sends(ContactEnded),
      work: workspace(colliders, index, { capacity, contacts, margin }),
    },
    begin(context) {
      const { colliders, grid, work, dt } = context;
      checkRoom(name, colliders.count(), 'entities', 'capacity', capacity);
      const { bodies, bySlot, slotOf } = work.scene();
      const carried = new Map<number, Entity[]>();
      let count = 0;
      colliders.each(({ entity, collider, pose, velocity, child }) => {
        body.entity = entity;
        body.kind = collider.kind;
        body.layers = collider.layers | 0;
        body.mask = collider.mask | 0;
        body.velocityX = velocity?.x ?? 0;
        body.velocityY = velocity?.y ?? 0;
        if (child !== undefined) carried.set(count, inherit(body, context));
        place(collider, pose, body.shape, entity);
        body.begin(bodies, count++, dt, margin);
      });
      linkCarriers(bodies, carried);
      slotOf.set(indexer.index(grid, bodies));
      for (let i = 0; i < count; i++) bySlot[slotOf[i]] = i;
    },
    run(context) {
      const { grid, list, work, began, ended } = context;
      const touching = solver.solve(gridOf(name, grid), work.scene(), work.found());
      updateContacts(list, solver.pairs, touching, began, ended);
      if (solver.visitPushed((pushed) => storePush(pushed, context))) indexer.index(grid, solver.bodies);
    },
  });
  return { index, systems: [collide] };
}
