// Prints the bytes that a warmed lookup allocates, with six components in use and a seventh lookup that misses.
import {
  component,
  createWorld,
  entity,
  i32,
  lookup,
  previous,
  read,
  simulation,
  system,
  write,
} from 'colonnade';
import { probes } from '../../../../bench/node/probes.js';

const ROWS = 20_000;
const FRAMES = 30;

const Aim = component('Aim', { at: entity, total: i32 });
const Rare = component('Rare', { value: i32 });
const held = [...'ABCDEF'].map((name) => component(name, { value: i32 }, { value: 1 }));
const TERMS = [read, write, previous];

// biome-ignore format: one line each shows that they are alike
const BODIES = [
  ({ aim }, { other }) => { aim.total += other.get(aim.at).value; },
  ({ aim }, { other }) => { aim.total += other.get(aim.at)?.value ?? 0; },
  ({ aim }, { other }) => { const view = other.get(aim.at); if (view !== undefined) aim.total += view.value; },
  ({ aim }, { other }) => { const { value } = other.get(aim.at); aim.total += value; },
  ({ aim }, { other }) => { aim.total += other.get(aim.at).value; },
  ({ aim }, { other }) => { aim.total += other.get(aim.at).value; },
];

const systems = BODIES.map((each, i) =>
  system(`add${i}`, { query: { aim: write(Aim) }, uses: { other: lookup(TERMS[i % 3](held[i])) }, each }),
);
const miss = system('miss', {
  uses: { rare: lookup(read(Rare)) },
  run({ rare }) {
    for (let handle = 0; handle < 100; handle++) rare.get(handle);
  },
});
const world = createWorld(simulation({ systems: [miss, ...systems] }));
const entities = Array.from({ length: ROWS }, () => world.spawn(Aim, ...held));
for (const [place, one] of entities.entries()) world.set(one, Aim({ at: entities[(place * 7) % ROWS] }));

const run = () => {
  for (let frame = 0; frame < FRAMES; frame++) world.stepSync(1);
};
run();
const bytes = probes.bytesAllocatedBy(run);
const lookups = FRAMES * BODIES.length;
const { total } = world.get(entities[1], Aim);
console.log(JSON.stringify({ bytesALookup: bytes / lookups / ROWS, total, lookups: 2 * lookups }));
