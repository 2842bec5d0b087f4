// Seeded scenes whose hashes were taken from the first release, so they never change.
import { ChildOf, component, entity, f64, i32, read, receives, resource, system, write } from 'colonnade';
import {
  Collider,
  ContactBegan,
  ContactEnded,
  castRay,
  collisions,
  findInRange,
  findNearest,
  Indexed,
  motion,
  SpatialHit,
  spatialIndex,
  Transform,
  transforms,
  Velocity,
  WorldTransform,
} from 'colonnade/game';
import { randomCollider, seeded } from './outlines.js';

const Seen = component('Seen', { nearest: entity, ahead: entity, distances: f64, order: i32 });
const Heard = resource('Heard', { order: i32, values: f64 });
const physics = collisions({ capacity: 1024, contacts: 16_384, cellSize: 32 });
const crowd = spatialIndex('Crowd', { capacity: 1024, cellSize: 24 });
const [hit, found] = [new SpatialHit(), []];

const search = (name, index) =>
  system(name, {
    query: { seen: write(Seen), at: read(WorldTransform) },
    uses: { grid: read(index) },
    each({ entity, seen, at }, { grid }) {
      seen.nearest = findNearest(grid, at.x, at.y, 150, 3, entity, hit);
      if (seen.nearest) seen.distances += hit.distance + hit.normalX;
      seen.ahead = castRay(grid, at.x, at.y, at.y, -at.x, 0xffffffff, entity, hit);
      if (seen.ahead) seen.distances += hit.distance + hit.y;
      const count = findInRange(grid, at.x, at.y, 30, 0xffffffff, found);
      for (let i = 0; i < count; i++) seen.order = Math.imul(seen.order, 31) + found[i];
    },
  });

/** Folds every contact message, in order, into the state. */
const listen = system('listen', {
  uses: { began: receives(ContactBegan), ended: receives(ContactEnded), heard: write(Heard) },
  run({ began, ended, heard }) {
    for (const inbox of [began, ended]) {
      for (const { recipient, other, x, y, normalX, normalY, speed } of inbox) {
        heard.order = Math.imul(heard.order, 31) + recipient + 7 * other;
        heard.values = heard.values * 0.999 + x + 2 * y + 3 * normalX + 5 * normalY + speed;
      }
    }
  },
});

export const crush = {
  chunkRows: 64,
  systems: [
    [motion, transforms, physics.systems, crowd.systems],
    [search('search shapes', physics.index), search('search circles', crowd.index), listen],
  ],
};

/** Colliders of every shape and kind, some carried, within `spread` of the origin. */
export async function playCrush(world, { seed, count, spread, speed }) {
  const between = seeded(seed);
  const all = [];
  for (let i = 0; i < count; i++) {
    const { collider, pose } = randomCollider(between, spread);
    const parts = [
      Collider({ ...collider, kind: ['solid', 'solid', 'static', 'solid', 'sensor'][i % 5] }),
      Indexed({ radius: i % 50 === 0 ? 70 : between(0, 12), layers: collider.layers }),
      ...(i % 5 === 2 ? [] : [Velocity({ x: between(-speed, speed), y: between(-speed, speed) })]),
      ...(i % 4 === 0 ? [Seen] : []),
    ];
    const carried = i % 11 === 10;
    if (carried) parts.push(ChildOf({ parent: all[i - 1 - (i % 3)] }));
    all.push(world.spawn(Transform(carried ? { x: 12, y: -5, rotation: 1 } : pose), ...parts));
  }
  for (let frame = 0; frame < 12; frame++) {
    await world.step(1 / 30);
    const one = all[frame * 7];
    if (!world.isAlive(one)) continue;
    if (frame % 2 === 0) world.destroy(one);
    else world.remove(one, Collider);
  }
}
