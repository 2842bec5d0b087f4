import {
  added,
  ChildOf,
  changed,
  component,
  createWorld,
  f32,
  f64,
  has,
  i32,
  link,
  read,
  relation,
  simulation,
  string,
  system,
  without,
} from 'colonnade';
import {
  createCheckpoints,
  createDeltaSource,
  createReplica,
  createTimeline,
  replay,
} from 'colonnade/snapshot';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const Age = component('Age', { years: i32 });
const Seen = component('Seen');
const Knows = relation('Knows', {}, { many: true });
const Owes = relation(
  'Owes',
  { amount: f32, note: string },
  { many: true, defaults: { amount: 2, note: 'iou' } },
);
const Needs = relation('Needs', {}, { many: true, acyclic: true });
const Follows = relation('Follows', { gap: f64 }, { onTargetDestroyed: 'keep', defaults: { gap: 3 } });
const RELATIONS = { Knows, Owes, Needs, Follows, ChildOf };
const OTHER_VALUES = { Owes: { amount: 7, note: 'paid' }, Follows: { gap: 9 } };

const partOf = (R, target, values) => R(R === ChildOf ? { parent: target } : { target, ...values });
const emptyWorld = (options) => createWorld(simulation({ systems: [], components: [Knows] }), options);
const spawnAll = (world, count) => Array.from({ length: count }, (_, years) => world.spawn(Age({ years })));

function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

/** A world with some links already, and a log of all that its hooks and change filters are told. */
function sceneOf({ name, size, earlier, doomed, hook, bystanders }) {
  const R = RELATIONS[name];
  const hasColumns = R === Follows || R === ChildOf;
  const log = [];
  const systems = (hasColumns ? [added, changed] : [added]).map((filter, i) =>
    system(`filter${i}`, { query: {}, where: [filter(R)], each: ({ entity }) => void log.push([i, entity]) }),
  );
  const world = createWorld(simulation({ systems, chunkRows: 16 }));
  world.destroy(world.spawn());
  const all = Array.from({ length: size }, (_, i) =>
    world.spawn(Age({ years: i }), ...(i % 3 ? [] : [Seen])),
  );
  for (const [a, b] of earlier)
    errorOf(() => world.add(all[a % size], partOf(R, all[b % size], OTHER_VALUES[name])));
  for (const one of doomed)
    if (one % size > 0 && world.isAlive(all[one % size])) world.destroy(all[one % size]);
  world.spawnMany(bystanders, []);
  world.stepSync(1);
  if (hook !== 'none' && (hook !== 'onChange' || hasColumns)) {
    world[hook](R, (entity) => {
      log.push([hook, entity, world.related(R).targets(entity), world.count(R)]);
      world.add(entity, Seen);
    });
  }
  return { world, R, log, alive: [...all.filter((one) => world.isAlive(one)), world.spawn()] };
}

function outcomeOf({ world, R, log, alive }) {
  const related = world.related(R);
  const links = () => alive.map((one) => [related.targets(one), related.sources(one)]);
  const [hash, linked] = [world.hash(), links()];
  world.stepSync(1);
  const rows = [];
  world.query({}).each(({ entity }) => rows.push(entity));
  world.destroyAll([has(Seen), without(R)]);
  const left = links();
  const last = world.hash();
  world.dispose();
  return { hash, linked, log, rows, left, last };
}

test('link gives the world that add gives pair by pair, or refuses where that would and changes nothing', () => {
  const pairs = (maxLength) => fc.array(fc.tuple(fc.nat(99), fc.nat(99)), { maxLength, size: 'max' });
  const cases = fc.record({
    name: fc.constantFrom(...Object.keys(RELATIONS)),
    size: fc.constantFrom(4, 12, 90),
    earlier: pairs(120),
    doomed: fc.array(fc.nat(99), { maxLength: 3 }),
    hook: fc.constantFrom('none', 'none', 'onAdd', 'onChange'),
    given: fc.oneof(pairs(5), pairs(250)),
    shape: fc.constantFrom('any', 'downward', 'from one', 'to one'),
    bystanders: fc.constantFrom(0, 0, 400),
    waits: fc.boolean(),
  });
  const counts = { refused: 0, linked: 0 };
  const agree = (one) => {
    const [bulk, loop] = [sceneOf(one), sceneOf(one)];
    const { R, alive } = bulk;
    const ends = one.given.map((pair) => {
      const [a, b] = pair.map((number) => number % alive.length);
      const shapes = {
        any: [a, b],
        downward: [a || 1, b % (a || 1)],
        'from one': [0, b || 1],
        'to one': [a || 1, 0],
      };
      return shapes[one.shape].map((index) => alive[index % alive.length]);
    });
    const run = ({ world }, call) => {
      let calls = 0;
      return errorOf(() => (one.waits ? world.query({}).each(() => calls++ || call(world)) : call(world)));
    };
    const before = bulk.world.hash();
    let index = 0;
    const refusal = run(loop, (world) => {
      for (; index < ends.length; index++) world.add(ends[index][0], partOf(R, ends[index][1]));
    });
    const error = run(bulk, (world) =>
      link(
        world,
        R,
        ends.map(([source]) => source),
        Float64Array.from(ends, ([, target]) => target),
      ),
    );
    expect(error?.code).toBe(refusal?.code);
    const hash = bulk.world.hash();
    const outcomes = [bulk, loop].map(outcomeOf);
    counts[error ? 'refused' : 'linked']++;
    if (error === undefined) return void expect(outcomes[0]).toEqual(outcomes[1]);
    expect(error.message).toContain(refusal.message.replace(`${refusal.code}: `, ''));
    if (!one.waits) expect(error.message).toContain(`index ${index}.`);
    expect(hash).toBe(before);
  };
  fc.assert(fc.property(cases, agree), { seed: 12, numRuns: 250 });
  expect(Math.min(counts.refused, counts.linked)).toBeGreaterThan(20);
});

test('a tree can be turned over in one call, if no link closes a cycle when its turn comes', () => {
  const world = emptyWorld();
  const [root, a, b] = spawnAll(world, 3);
  link(world, ChildOf, [a, b, b, a], [root, a, root, b]);
  expect([root, a, b].map((one) => world.children(one))).toEqual([[b], [], [a]]);
});

test('bad input is refused by its index and cause, and no link is added', () => {
  const world = emptyWorld();
  const [a, b, dead] = spawnAll(world, 3);
  world.destroy(dead);
  const hash = world.hash();
  for (const [args, code, message] of [
    [[Knows, [a, b], [b]], 'BAD_ARGUMENT', '2 sources and 1 targets, so index 1'],
    [[Knows, [a, dead], [b, a]], 'DEAD_ENTITY', `sources[1], was given entity ${dead}`],
    [[Knows, [a, dead], [dead, a]], 'DEAD_ENTITY', 'targets[0]'],
    [[Knows, [a, b], [b, 0]], 'BAD_ARGUMENT', 'targets[1], takes an entity, not noEntity'],
    [[Knows, [a, b], [b, a + 0.5]], 'BAD_ARGUMENT', `targets[1], takes an entity, not ${a + 0.5}`],
    [[Knows, [a, `${b}`], [b, a]], 'BAD_ARGUMENT', `sources[1], takes an entity, not "${b}"`],
    [[Knows, [a], [-1]], 'PENDING_ENTITY', 'targets[0]'],
    [[Knows, new Set([a]), [b]], 'BAD_ARGUMENT', 'its sources as an array'],
    [[Age, [a], [b]], 'BAD_ARGUMENT', 'takes a relation, not the component Age'],
    [[Needs, [a, b], [b, a]], 'RELATION_CYCLE', 'index 1'],
    [[ChildOf, [a, b], [b, b]], 'RELATION_CYCLE', 'index 1'],
  ]) {
    const error = errorOf(() => link(world, ...args));
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(message)]);
    expect(world.hash()).toBe(hash);
  }
});

test('links that do not fit are refused together, and leave the memory to those that do', () => {
  const world = emptyWorld({ maxMemory: 2 ** 20 });
  const all = spawnAll(world, 500);
  const [sources, targets] = [all.flatMap((one) => all.map(() => one)), all.flatMap(() => all)];
  const hash = world.hash();
  expect(errorOf(() => link(world, Knows, sources, targets)).code).toBe('OUT_OF_MEMORY');
  expect(world.hash()).toBe(hash);
  link(world, Knows, sources.slice(0, 50_000), targets.slice(0, 50_000));
  expect(world.related(Knows).sources(all[7])).toEqual(all.slice(0, 100));
});

test('in a loop it waits with a copy of its arrays, and can name entities that are yet to be spawned', () => {
  const world = emptyWorld();
  const all = spawnAll(world, 3);
  let hub;
  for (const { entities } of world.query({ age: read(Age) })) {
    hub = world.spawn();
    const hubs = all.map(() => hub);
    link(world, Follows, entities, hubs);
    hubs.fill(0);
    world.set(all[0], Follows({ target: hub, gap: 1 }));
    expect(world.count(Follows)).toBe(0);
  }
  expect(world.related(Follows).sources(hub)).toEqual(all);
  expect(all.map((one) => world.get(one, Follows).gap)).toEqual([1, 3, 3]);
});

test('a link that waits is skipped if its source dies first, and follows the policy if its target does', () => {
  const world = emptyWorld();
  const [a, b, c] = spawnAll(world, 3);
  world.onAdd(Seen, () => {
    world.destroy(c);
    link(world, Knows, [c, a, a], [a, c, b]);
  });
  world.add(a, Seen);
  expect([world.related(Knows).targets(a), world.related(Knows).sources(a)]).toEqual([[b], []]);
});

test('it is refused during a step', async () => {
  const world = emptyWorld();
  const [a, b] = spawnAll(world, 2);
  const step = world.step(1);
  expect(errorOf(() => link(world, Knows, [a], [b])).code).toBe('WORLD_BUSY');
  await step;
});

test.each(['Knows', 'Follows'])('checkpoints and replicas follow the links of %s', (name) => {
  const R = RELATIONS[name];
  const [world, copy] = [emptyWorld(), createWorld(simulation({ systems: [], components: [Age, R] }))];
  const all = spawnAll(world, 40);
  const [ring, source, replica] = [createCheckpoints(world), createDeltaSource(world), createReplica(copy)];
  replica.apply(source.delta());
  for (const targets of [all, all.toReversed()]) {
    const hash = world.hash();
    ring.save();
    link(world, R, all, targets);
    replica.apply(source.delta());
    expect(copy.hash()).toBe(world.hash());
    ring.rollback();
    expect(world.hash()).toBe(hash);
    link(world, R, all, targets);
  }
});

test("links made in a timeline's apply are corrected and replayed", async () => {
  const [world, again] = [emptyWorld(), emptyWorld()];
  const all = spawnAll(world, 4);
  spawnAll(again, 4);
  const apply = (one, input) => link(one, Knows, [all[0]], [all[input]]);
  const timeline = createTimeline(world, { apply, keep: 4 });
  for (const input of [1, 2]) timeline.stepSync(1, input);
  timeline.correct(0, 3);
  timeline.stepSync(1, 1);
  expect(world.related(Knows).targets(all[0])).toEqual([all[3], all[2], all[1]]);
  await replay(again, timeline.recording(), { apply });
  expect(again.hash()).toBe(world.hash());
});
