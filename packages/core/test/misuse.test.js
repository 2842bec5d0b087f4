import {
  ChildOf,
  component,
  flush,
  i32,
  message,
  object,
  read,
  resource,
  system,
  timer,
  write,
} from 'colonnade';
import {
  createCheckpoints,
  createDeltaSource,
  createTimeline,
  merge,
  replay,
  restore,
  save,
  undoFailedSteps,
} from 'colonnade/snapshot';
import { describe, expect, test } from 'vitest';
import { expectError, Frozen, Health, Position, worldOf } from './fixtures.js';

const Note = message('Note', { n: i32 });
const Bell = timer('Bell', Note);
const Score = resource('Score', { n: i32 });
const code = (name) => ({ code: name });
const spawner = system('spawner', { run: ({ commands }) => void commands.spawn(Health) });

/** Both kinds of step, as a promise. */
const KINDS = [
  ['step', (world) => world.step(1)],
  ['stepSync', async (world) => world.stepSync(1)],
];

/** The code of what a call throws or rejects with. The call itself is made at once. */
const codeOf = async (call) => {
  try {
    await call();
  } catch (error) {
    return error.code ?? error;
  }
};

/** A use of each member of a world that reads or writes its state, and of each thing that it hands out. */
function touches(world) {
  const entity = world.spawn(Position);
  const [query, score, related] = [
    world.query({ pos: write(Position) }),
    world.resource(Score),
    world.related(ChildOf),
  ];
  const [bytes, ring, timeline] = [save(world), createCheckpoints(world), createTimeline(world)];
  const source = createDeltaSource(world, { components: [Position] });
  const hook = () => {};
  const members = Object.entries({
    spawn: [],
    spawnMany: [1, []],
    destroy: [entity],
    add: [entity, Frozen],
    remove: [entity, Position],
    set: [entity, Position],
    destroyAll: [query],
    addAll: [query, Frozen],
    removeAll: [query, Position],
    clone: [entity],
    transfer: [entity, entity, Position],
    clear: [],
    findById: [1],
    has: [entity],
    get: [entity, Position],
    isAlive: [entity],
    count: [],
    query: [{}],
    resource: [Score],
    use: [read(Score)],
    findByName: ['a'],
    findAllByName: ['a'],
    parent: [entity],
    children: [entity],
    related: [ChildOf],
    timeLeft: [entity, Bell],
    onAdd: [Position, hook],
    onRemove: [Position, hook],
    onChange: [Position, hook],
    onEnter: [query, hook],
    onExit: [query, hook],
    step: [1],
    stepSync: [1],
    run: [spawner],
    addSystem: [spawner],
    removeSystem: ['probe'],
    replaceSystem: [spawner],
    disableSystem: ['probe'],
    enableSystem: ['probe'],
    hash: [],
    stats: [],
  }).map(([name, args]) => [name, () => world[name](...args)]);
  return {
    ...Object.fromEntries(members),
    'query.each': () => query.each(hook),
    'query.count': () => query.count(),
    'query loop': () => [...query],
    'resource read': () => score.n,
    'resource write': () => Object.assign(score, { n: 1 }),
    'related.target': () => related.target(entity),
    save: () => save(world),
    restore: () => restore(world, bytes),
    merge: () => merge(world, bytes),
    createCheckpoints: () => createCheckpoints(world),
    'checkpoints.save': () => ring.save(),
    'checkpoints.rollback': () => ring.rollback(),
    createTimeline: () => createTimeline(world),
    'timeline.step': () => timeline.step(1),
    replay: () => replay(world, timeline.recording()),
    createDeltaSource: () => createDeltaSource(world, { components: [Position] }),
    'source.keyframe': () => source.keyframe(),
    undoFailedSteps: () => undoFailedSteps(world),
  };
}

async function expectAll(outcomes, wanted) {
  const found = await Promise.all(outcomes.map(async ([name, outcome]) => [name, await outcome]));
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(outcomes.map(([name]) => [name, wanted])));
}

const tryAll = (calls) => Object.entries(calls).map(([name, call]) => [name, codeOf(call)]);

test('during a step, every use of the world is refused and changes nothing; after dispose too', async () => {
  const inside = [];
  const probe = system('probe', { thread: 'main', run: () => void inside.push(...tryAll(calls)) });
  const [world, untouched] = [worldOf([probe]), worldOf([system('probe', { run() {} })])];
  const [calls] = [touches(world), touches(untouched)];
  const members = Object.getOwnPropertyNames(Object.getPrototypeOf(world));
  expect(members.filter((name) => !(name in calls)).sort()).toEqual(['dispose', 'explain', 'on', 'send']);

  const step = world.step(1);
  const outside = tryAll(calls);
  await Promise.all([step, untouched.step(1)]);
  await expectAll(outside, 'WORLD_BUSY');
  expect(inside).toHaveLength(outside.length);
  await expectAll(inside, 'WORLD_BUSY');
  expect(world.hash()).toBe(untouched.hash());
  await world.dispose();
  await expectAll(tryAll(calls), 'WORLD_DISPOSED');
});

describe.each(KINDS)('with %s', (_, step) => {
  test.each(['a system', 'a hook', 'a hook of a queued command', 'a listener'])(
    'a dispose from %s rejects the step, starts no more systems, and tears down a usable world',
    async (from) => {
      const log = [];
      const Mesh = component('Mesh', { node: object({ dispose: () => log.push('mesh') }) });
      let disposal;
      const end = () => {
        disposal ??= world.dispose();
        log.length = 0;
      };
      const world = worldOf([
        system('first', {
          run: () => from === 'a system' && end(),
          teardown: (leaving) => void log.push(`teardown of ${leaving.count(Mesh)}`),
        }),
        spawner,
        system('second', { run: () => void (from === 'a system' && log.push('second')) }),
        flush,
        system('last', { run: () => void log.push('last') }),
      ]);
      world.spawn(Mesh({ node: {} }));
      world.onAdd(from === 'a hook' ? Health : Frozen, end);
      world.on(Note, end);
      if (from === 'a listener') world.send(Note);
      if (from === 'a hook of a queued command') world.commands.spawn(Frozen);
      await expect(step(world)).rejects.toMatchObject(code('WORLD_DISPOSED'));
      await Promise.all([disposal, world.dispose()]);
      expect(log).toEqual(['teardown of 1', 'mesh']);
    },
  );

  test.each([
    ['hook', (world, call) => world.onAdd(Health, call)],
    ['listener', (world, call) => world.on(Note, call)],
  ])(
    'a %s that throws stops neither the frame nor the others, and the next step runs',
    async (_, subscribe) => {
      const world = worldOf([spawner]);
      let heard = 0;
      const stop = subscribe(world, () => {
        throw new Error('no');
      });
      subscribe(world, () => heard++);
      world.send(Note);
      await expect(step(world)).rejects.toMatchObject({ code: 'HOOK_FAILED', cause: { message: 'no' } });
      expect([heard, world.count(Health)]).toEqual([1, 1]);
      stop();
      restore(world, save(world));
      await step(world);
      expect(world.count(Health)).toBe(2);
    },
  );
});

test('a dispose from outside a step that is under way still lets teardowns use the world', async () => {
  const counts = [];
  const world = worldOf([
    system('idle', { run() {}, teardown: (leaving) => void counts.push(leaving.count()) }),
  ]);
  const step = codeOf(() => world.step(1));
  const disposal = world.dispose();
  expectError(() => world.spawn(), 'WORLD_DISPOSED');
  await disposal;
  expect([await step, counts]).toEqual(['WORLD_DISPOSED', [0]]);
});

test('after a dispose from a hook between steps, no hook is called', async () => {
  const world = worldOf();
  let calls = 0;
  world.onAdd(Health, () => {
    calls++;
    world.dispose();
  });
  world.spawnMany(40, [Health]);
  expect(calls).toBe(1);
});

test("a teardown's error is reported by the first dispose alone", async () => {
  const teardown = (leaving) => {
    leaving.dispose();
    throw new Error('no');
  };
  const world = worldOf([system('idle', { run() {}, teardown })]);
  await expect(world.dispose()).rejects.toMatchObject(code('SYSTEM_FAILED'));
  await expect(world.dispose()).resolves.toBeUndefined();
});

const query = { health: read(Health) };

test.each(['each', 'chunk'])('an async %s is refused as it is defined', (kind) => {
  expectError(() => system('eager', { query, [kind]: async () => {} }), 'BAD_DEFINITION', '"eager"', 'async');
});

const later = () => Promise.reject(new Error('too late'));

test.each([
  ['run', { run: later }],
  ['chunk', { query, chunk: later }],
  ['each, for one row', { query, each: ({ health }) => (health.hp === 1 ? later() : health.hp) }],
  ['when', { run() {}, when: later }],
])('a promise from %s fails the step by name', (_, options) => {
  const world = worldOf([system('eager', options)]);
  for (const hp of [0, 1, 2]) world.spawn(Health({ hp }));
  expectError(() => world.stepSync(1), 'SYSTEM_FAILED', '"eager"', 'returned a promise');
});

test.each([
  [{ timeLimit: 0 }, '"timeLimit"'],
  [{ timeLimit: 100 }, 'only a worker can be stopped'],
  [{ startLimit: Number.NaN }, '"startLimit"'],
])('the options %o are refused', (options, why) => {
  expectError(() => worldOf([], options), 'BAD_ARGUMENT', why);
});
