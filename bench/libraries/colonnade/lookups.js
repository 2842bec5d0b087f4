import { component, createWorld, entity, i32, lookup, read, simulation, write } from 'colonnade';
import { FIELDS, targetOf, valueAt } from '../../cases/lookups.js';
import { define } from './define.js';
import { gather } from './gather.js';

const Aim = component('Aim', { at: entity, total: i32 });
const held = FIELDS.map((field) => component(field.toUpperCase(), { [field]: i32 }));

// A function for each, as a program would have.
// biome-ignore format: one line each shows that they are alike
const BODIES = [
  ({ aim }, { other }) => { aim.total += other.get(aim.at).a; },
  ({ aim }, { other }) => { aim.total += other.get(aim.at).b; },
  ({ aim }, { other }) => { aim.total += other.get(aim.at).c; },
  ({ aim }, { other }) => { aim.total += other.get(aim.at).d; },
  ({ aim }, { other }) => { aim.total += other.get(aim.at).e; },
  ({ aim }, { other }) => { aim.total += other.get(aim.at).f; },
];

export function start(size, body) {
  const systems = BODIES.map((each, i) =>
    define(body, FIELDS[i], { query: { aim: write(Aim) }, uses: { other: lookup(read(held[i])) }, each }),
  );
  const world = createWorld(simulation({ systems }));
  const entities = Array.from({ length: size }, (_, place) =>
    world.spawn(Aim, ...FIELDS.map((field, i) => held[i]({ [field]: valueAt(place, field) }))),
  );
  for (const [place, one] of entities.entries()) world.set(one, Aim({ at: entities[targetOf(place, size)] }));
  return {
    step: () => world.stepSync(1),
    read: () => gather(world.query({ aim: read(Aim) }), ({ aim }) => aim.total),
    dispose: () => world.dispose(),
  };
}
