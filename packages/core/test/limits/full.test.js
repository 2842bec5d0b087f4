import {
  array,
  ChildOf,
  component,
  createWorld,
  f64,
  has,
  Id,
  link,
  message,
  read,
  relation,
  simulation,
  string,
} from 'colonnade';
import { createCheckpoints, merge, restore, save } from 'colonnade/snapshot';
import { expect, test } from 'vitest';
import { acrossThreads } from '../scenarios/across-threads.js';
import {
  Aim,
  Bell,
  Cargo,
  DOOMED,
  Gossip,
  House,
  Label,
  leaveOnly,
  Orders,
  Position,
  settle,
  Tally,
  town,
} from './town.js';

const TOWN = new URL('./town.js', import.meta.url);
const LIMIT = 2 ** 20;
/** The last thirty-second is kept for running frames. */
const KEPT = LIMIT / 32;
const sim = simulation(town);
const long = (letter) => letter.repeat(9000);
const Late = relation('Late', {}, { many: true });
const Shout = message('Shout', { text: string });
const spare = { components: [Late, Shout] };

/** Runs a call, and returns whether it ran out of memory. */
function isRefused(call) {
  try {
    call();
    return false;
  } catch (error) {
    if ((error.cause ?? error).code !== 'OUT_OF_MEMORY') throw error;
    expect(error.message).toContain('maxMemory');
    return true;
  }
}

const seed = createWorld(sim);
settle(seed);
const settled = save(seed);
seed.spawnMany(60, [House]);
const grown = save(seed);
await seed.dispose();

const calls = {
  spawn: (world, mayor) => world.spawn(Cargo, Id, Label({ text: long('a') }), ChildOf({ parent: mayor })),
  spawnMany: (world, mayor) => world.spawnMany(600, [Id, ChildOf({ parent: mayor }), Bell({ after: 9 })]),
  add: (world, mayor) =>
    world.add(mayor, Cargo, Label({ text: long('b') }), Bell({ after: 9 }, { text: long('c') })),
  addAll: (world) => world.addAll([has(Position)], Cargo),
  'addAll of links': (world, mayor) => world.addAll([has(Position)], Id, Late({ target: mayor })),
  link: (world, mayor) => link(world, Late, world.children(mayor), world.children(mayor).toReversed()),
  removeAll: (world) => world.removeAll([has(Label)], Label),
  clone: (world, mayor) => world.clone(mayor),
  transfer: (world, mayor) => world.transfer(world.children(mayor)[0], mayor, Label, Bell),
  prefab: (world) => world.spawn(House, Label({ text: long('d') })),
  'added prefab': (world, mayor) => world.add(mayor, House, Label({ text: long('e') })),
  string: (world) => Object.assign(world.resource(Tally), { note: long('f') }),
  send: (world) => world.send(Gossip({ text: long('g') })),
  'first send': (world) => world.send(Shout({ text: long('h') })),
  merge: (world) => merge(world, settled),
  restore: (world) => restore(world, grown),
};

/** Gives `attempt` a world with ever more room, each time just what it last lacked, until it is not refused. */
function sweep(attempt, kept = KEPT) {
  let refusals = 0;
  for (let room = kept; ; refusals++) {
    const world = createWorld(sim, { maxMemory: LIMIT });
    const mayor = settle(world);
    leaveOnly(world, room, LIMIT);
    let lack;
    attempt(world, mayor, (call) =>
      isRefused(() => {
        try {
          call();
        } catch (error) {
          const [, bytes, taken] = /needs (\d+) more bytes, and has taken (\d+)/.exec(error.message) ?? [];
          const wanted = Number(bytes) - (LIMIT - taken);
          lack ??= Math.max(64, wanted > 0 ? wanted : wanted + KEPT);
          throw error;
        }
      }),
    );
    world.dispose();
    if (lack === undefined) break;
    room += lack;
  }
  expect(refusals).toBeGreaterThan(0);
}

/** A snapshot is checked as it loads: its links against its rows, and its ids against each other. */
function expectSound(world) {
  const twin = createWorld(sim);
  restore(twin, save(world), spare);
  expect(twin.hash()).toBe(world.hash());
  twin.dispose();
}

test.each(Object.keys(calls))(
  '%s, refused at each of its allocations, changes nothing and can be stepped past',
  (name) => {
    const roomy = createWorld(sim);
    const first = settle(roomy);
    const before = roomy.hash();
    calls[name](roomy, first);
    const after = roomy.hash();
    roomy.dispose();
    sweep((world, mayor, refuses) => {
      const refused = refuses(() => calls[name](world, mayor));
      expect(world.hash()).toBe(refused ? before : after);
      expectSound(world);
      world.stepSync(1);
      expect(world.get(mayor, Position).x).toBeGreaterThan(0);
    });
  },
);

function expectWholeHouses(world) {
  world.query({ aim: read(Aim) }).each(({ entity, aim }) => {
    expect(world.children(entity)).toHaveLength(2);
    expect(world.get(aim.at, Label).text).toBe('door');
  });
}

test('a spawnMany of a prefab that is refused part-way leaves only whole instances', () => {
  sweep((world, _, refuses) => {
    refuses(() => world.spawnMany(40, [House]));
    expectWholeHouses(world);
    expectSound(world);
  });
});

test('a frame that is refused at each of its allocations loses nothing, and makes nothing by halves', () => {
  sweep((world, mayor, refuses) => {
    const citizens = world.children(mayor);
    world.resource(Orders).busy = 1;
    refuses(() => world.stepSync(1));
    expect(world.children(mayor)).toEqual(citizens);
    for (const one of citizens) expect(world.get(one, Label).text).toMatch(/^citizen|in frame/);
    expectSound(world);
    world.resource(Orders).busy = 0;
    world.clear();
    expect(world.count()).toBe(0);
    expectSound(world);
  }, 0);
});

test('the commands after one that is refused still apply', () => {
  const world = createWorld(sim, { maxMemory: LIMIT });
  const mayor = settle(world);
  const [doomed, kept] = world.children(mayor).slice(1);
  leaveOnly(world, KEPT, LIMIT);
  const Wide = component('Wide', { data: array(f64, 1000) });
  world.commands.add(world.commands.spawn(Wide), Position);
  world.commands.spawnMany(100_000, [Position]);
  world.commands.add(kept, Wide);
  world.commands.destroy(doomed);
  expect(isRefused(() => world.stepSync(1))).toBe(true);
  expect([world.count(), world.isAlive(doomed), world.has(kept, Wide)]).toEqual([30, false, false]);
  world.dispose();
});

const fillers = {
  rows: (world) => world.spawn(Cargo),
  strings: (world, i) => world.spawn(Label({ text: `${i}`.padEnd(1000) })),
  everything: (world, i) => world.spawn(House, Label({ text: `${i}`.padEnd(100) }), Bell({ after: 9 })),
};

function fill(world, filler) {
  let count = 0;
  while (!isRefused(() => fillers[filler](world, count))) count++;
  return count;
}

test.each([
  ['rows', 'strings', 300],
  ['strings', 'rows', 4000],
  ['strings', 'strings', 300],
])('memory that was full of %s holds %s once the entities are destroyed', (first, second, least) => {
  const world = createWorld(simulation({ systems: [], chunkRows: 256 }), { maxMemory: LIMIT });
  fill(world, first);
  world.clear();
  expect(fill(world, second)).toBeGreaterThan(least);
  world.dispose();
});

test.each(Object.keys(fillers))(
  'a world that is full of %s restores its own snapshot and checkpoint',
  (filler) => {
    const world = createWorld(sim, { maxMemory: LIMIT });
    settle(world);
    for (let i = 0; i < 100; i++) world.send(Gossip({ text: `rumour ${i}` }));
    fill(world, filler);
    const [bytes, hash, ring] = [save(world), world.hash(), createCheckpoints(world)];
    ring.save();
    for (const undo of [() => restore(world, bytes), () => ring.rollback()]) {
      world.destroy(world.children(world.findById(1))[1]);
      undo();
      expect(world.hash()).toBe(hash);
    }
    world.dispose();
  },
);

test('workers whose logs and messages find no memory fail the frame, and use what a destroy frees', async () => {
  const script = async (world, threads) => {
    settle(world);
    world.spawnMany(4000, [Cargo]);
    await world.step(1);
    leaveOnly(world, 0, 2 * LIMIT);
    const bytes = save(world);
    world.resource(Orders).busy = DOOMED;
    await expect(world.step(1), `${threads} threads`).rejects.toThrow(/OUT_OF_MEMORY.*maxMemory/);
    expect(world.count()).toBe(4031);
    restore(world, bytes);
    world.destroyAll([has(Cargo)]);
    world.resource(Orders).busy = 1;
    await world.step(1);
    expect(world.count(Id, ChildOf)).toBeGreaterThan(40);
  };
  await acrossThreads(TOWN, 'town', script, { maxMemory: 2 * LIMIT });
});
