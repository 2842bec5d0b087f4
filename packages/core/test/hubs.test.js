// Entities with more links than a short array holds: their arrays get holes and an index.
import {
  ChildOf,
  createWorld,
  i32,
  link,
  message,
  read,
  related,
  relation,
  signal,
  simulation,
  system,
  timer,
  wire,
} from 'colonnade';
import { restore, save } from 'colonnade/snapshot';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { engineOf } from './model/invariants.js';

const Knows = relation('Knows', {}, { many: true });
const Rates = relation('Rates', { stars: i32 }, { many: true, onTargetDestroyed: 'keep' });

const worldOf = (...systems) => createWorld(simulation({ systems, components: [Knows, Rates, ChildOf] }));
const spawnAll = (world, count) => Array.from({ length: count }, () => world.spawn());
const shuffled = (list, seed = 1) =>
  fc.sample(fc.shuffledSubarray(list, { minLength: list.length }), { seed, numRuns: 1 })[0];

test("a hub's links keep their order and fields through any edits, in the world and in a system", () => {
  const kinds = ['add', 'add', 'link', 'remove', 'remove', 'destroy', 'compact', 'restore'];
  const edits = fc.array(
    fc.tuple(fc.constantFrom(...kinds), fc.nat(199), fc.nat(120), fc.constantFrom(1, 7, 199)),
    {
      maxLength: 25,
      size: 'max',
    },
  );
  const agree = (script) => {
    let seen;
    const view = (rates) => ({
      first: rates.target(hub),
      stars: rates.targets(hub).map((one) => [rates.get(hub, one).target, rates.get(hub, one).stars]),
      fans: rates.sources(hub),
    });
    const look = system('look', {
      uses: { rates: related(read(Rates)) },
      run({ rates }) {
        seen = view(rates);
      },
    });
    const world = worldOf(look);
    const [hub, ...others] = spawnAll(world, 201);
    const [stars, fans] = [new Map(), new Set()];
    for (const [kind, start, count, stride] of script) {
      const places = Array.from({ length: count }, (_, i) => (start + i * stride) % 200);
      const picked = places.map((place) => others[place]);
      const hubs = picked.map(() => hub);
      if (kind === 'link') {
        link(world, Rates, [...hubs, ...picked], [...picked, ...hubs]);
      } else if (kind === 'restore') restore(world, save(world));
      // What a stage with a kernel does first.
      else if (kind === 'compact') for (const list of listsOf(world)) list.pool.compact();
      for (const [i, one] of picked.entries()) {
        if (kind === 'add') {
          world.add(hub, Rates({ target: one, stars: start + i }));
          world.add(one, Rates({ target: hub }));
        }
        if (kind === 'add' || kind === 'link') {
          stars.set(one, kind === 'add' ? start + i : 0);
          fans.add(one);
        } else if (kind === 'remove') {
          const target = i % 5 === 0 ? ([...stars.keys()][i] ?? one) : one;
          world.remove(hub, Rates({ target }));
          world.remove(one, Rates({ target: hub }));
          stars.delete(target);
          fans.delete(one);
        } else if (kind === 'destroy') {
          world.destroy(one);
          fans.delete(one);
          others[places[i]] = world.spawn();
        }
      }
      world.stepSync(1);
      const expected = { first: [...stars.keys()][0], stars: [...stars], fans: [...fans] };
      expect([view(world.related(Rates)), seen]).toEqual([expected, expected]);
    }
    world.dispose();
  };
  fc.assert(fc.property(edits, agree), { seed: 3, numRuns: 40 });
});

function listsOf(world) {
  return engineOf(world).extensions.all.find((extension) => 'targetTables' in extension).all;
}

test('after compact, an array holds just the slots of its ends', () => {
  const world = worldOf();
  const [parent, ...children] = spawnAll(world, 101);
  for (const child of children) world.add(child, ChildOf({ parent }));
  for (const child of children.splice(40, 10)) world.destroy(child);
  const { pool } = listsOf(world).find(({ layout }) => layout.name === 'ChildOf');
  pool.compact();
  const record = pool.record(parent * 2 + 1);
  const start = pool.start(record);
  expect([...pool.heap.i32.subarray(start, start + pool.length(record))]).toEqual(children);
});

test('a hub of 40,000 is taken apart in any order', () => {
  const world = worldOf();
  const [hub, ...spokes] = spawnAll(world, 40_001);
  const hubs = spokes.map(() => hub);
  link(world, ChildOf, spokes, hubs);
  link(world, Knows, hubs, spokes);
  const doomed = new Set(spokes.map((_, i) => spokes[(i * 7919) % spokes.length]).slice(100));
  for (const one of doomed) world.destroy(one);
  const left = spokes.filter((one) => !doomed.has(one));
  expect([world.children(hub), world.related(Knows).targets(hub)]).toEqual([left, left]);
});

test('a network takes at most 20 bytes a link, and memory stays level as it is rewired', () => {
  const world = worldOf();
  const all = spawnAll(world, 10_000);
  const before = world.stats().memory;
  const figures = [0, 1, 2, 3, 4, 5].map((seed) => {
    const ends = fc.sample(fc.noBias(fc.nat(all.length - 1)), { seed, numRuns: 100_000 }).map((i) => all[i]);
    world.removeAll([], Knows);
    if (seed % 2 === 0) link(world, Knows, ends.slice(0, 50_000), ends.slice(50_000));
    else for (let i = 0; i < 50_000; i++) world.add(ends[i], Knows({ target: ends[i + 50_000] }));
    return (world.stats().memory - before) / 50_000;
  });
  expect(figures[0]).toBeLessThanOrEqual(20);
  expect(figures[5]).toBeLessThanOrEqual(figures[1] * 1.1);
});

test('of two wires between the same entities, the one that is removed leaves its own place at the target', () => {
  const [Up, Down, Move] = [signal('Up'), signal('Down'), signal('Move')];
  const hashAfter = (outputs, removed) => {
    const world = worldOf();
    const [door, ...levers] = spawnAll(world, 51);
    // So that the rows are in the same order each time.
    for (const lever of levers) world.add(lever, wire(Up, lever, Move));
    for (const output of outputs)
      for (const lever of output === Up ? levers : levers.toReversed())
        world.add(lever, wire(output, door, Move));
    for (const lever of shuffled(levers))
      for (const output of removed) world.remove(lever, wire(output, door, Move));
    return world.hash();
  };
  const levered = (kept, removed) => [
    hashAfter([kept, removed], [removed]),
    hashAfter([removed, kept], [removed]),
  ];
  expect(levered(Up, Down)).toEqual([hashAfter([Up], []), hashAfter([Up], [])]);
});

test('an entity with a hundred timers fires each once, in the order of their times', () => {
  const Rang = message('Rang', { at: i32 });
  const Bell = timer('Bell', Rang);
  const world = worldOf();
  const times = Array.from({ length: 100 }, (_, i) => i + 1);
  const clock = world.spawn(...shuffled(times).map((at) => Bell({ after: at, id: at }, { at })));
  const rung = [];
  world.on(Rang, ({ at }) => rung.push(at));
  for (let frame = 1; frame < 10; frame++) {
    world.stepSync(10);
    expect(world.timeLeft(clock, Bell)).toBe(1);
  }
  world.stepSync(10);
  expect([rung, world.has(clock, Bell)]).toEqual([times, false]);
});
