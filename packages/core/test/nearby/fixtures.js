import { component, entity, f64, i32, read, system } from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { Position } from '../fixtures.js';
import { randomFrom, within } from './brute-force.js';

/** A row's count of neighbours, the sum of their handles, and the nearest. */
export const Seen = component('Seen', { count: i32, handles: f64, nearest: entity });

/** Each way in which one text can run: its name, what defines it, and the options of its world. */
export const WAYS = [
  ['a system', system, {}],
  ['a kernel', kernel, {}],
  ['an interpreted kernel', kernel, { kernels: 'interpreter' }],
  ['a kernel in debug mode', kernel, { debug: true }],
];

/** A body that fills in `Seen`. */
export function look({ seen }, { near }) {
  let [count, handles] = [0, 0];
  for (const other of near) {
    count++;
    handles += other.entity;
  }
  seen.count = count;
  seen.handles = handles;
  seen.nearest = near.nearest()?.entity ?? 0;
}

/** Spawns entities at random in a square from 0. `partsOf` gives what else each has. */
export function scatter(world, count, side, partsOf = () => [Seen]) {
  const random = randomFrom(1_000_003 + world.count());
  return Array.from({ length: count }, (_, i) =>
    world.spawn(Position({ x: random() * side, y: random() * side }), ...partsOf(i)),
  );
}

/** The entities that have a position and pass some filters, as `within` takes them. */
export function placesOf(world, ...where) {
  const places = [];
  world.query({ at: read(Position) }, ...where).each(({ entity, at }) => {
    places.push({ entity, x: at.x, y: at.y });
  });
  return places;
}

/** What `look` must leave in each of `centres`. No two of the others may be equally near. */
export function dueSeen(space, centres, others = centres) {
  return centres.map((centre) => {
    const found = within(space, centre, others);
    const [nearest] = found.toSorted((a, b) => a.distanceSquared - b.distanceSquared);
    const handles = found.reduce((total, other) => total + other.entity, 0);
    return { count: found.length, handles, nearest: nearest?.entity ?? 0 };
  });
}

export function seenBy(world, centres) {
  return centres.map(({ entity }) => world.get(entity, Seen));
}
