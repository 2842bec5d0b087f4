import * as c from 'colonnade';
import * as s from 'colonnade/snapshot';
import { Aim, Bell, Cargo, Gossip, House, Label, Likes, Position, Tally } from './town.js';

const noop = () => {};
const idle = c.system('idle', { run: noop });
const Pressed = c.signal('Pressed');
const Game = c.states('Game', 'menu', 'playing');
const terms = () => ({ position: c.read(Position) });
const Spot = c.component('Spot', { x: c.f32, y: c.f32 });
const Kinds = c.component('Kinds', { small: c.u8, flag: c.bool, pick: c.oneOf('a', 'b') });

/** Arguments that `world` and `commands` both take. */
function changes({ mayor, citizen }) {
  return {
    spawn: [Position],
    spawnMany: [2, [Position]],
    destroy: [citizen],
    add: [citizen, Cargo],
    remove: [citizen, Label],
    set: [citizen, Position],
    destroyAll: [[c.has(Label)]],
    addAll: [[c.has(Label)], Cargo],
    removeAll: [[c.has(Label)], Label],
    clone: [citizen],
    transfer: [citizen, mayor, Label],
    clear: [mayor],
  };
}

function worldCalls(scene) {
  const { mayor, citizen } = scene;
  return {
    ...changes(scene),
    spawnMany: [2, [Position], noop],
    findById: [1],
    has: [mayor, Position],
    get: [mayor, Position],
    isAlive: [mayor],
    count: [Position],
    query: [terms(), c.has(Label)],
    resource: [Tally],
    use: [c.single(terms())],
    findByName: ['mayor'],
    findAllByName: ['mayor'],
    parent: [citizen],
    children: [mayor],
    related: [Likes],
    timeLeft: [citizen, Bell, 0],
    onAdd: [Label, noop],
    onRemove: [Label, noop],
    onChange: [Label, noop],
    onEnter: [[c.has(Label)], noop],
    onExit: [[c.has(Label)], noop],
    send: [Gossip({ text: 'a' }), { to: mayor, sender: citizen }],
    on: [Gossip, noop],
    step: [1],
    stepSync: [1],
    run: [idle, 1],
    addSystem: [idle],
    removeSystem: ['move'],
    replaceSystem: [c.system('move', { run: noop })],
    disableSystem: ['move'],
    enableSystem: ['move'],
  };
}

function coreCalls({ world, mayor, citizen }) {
  const one = (names, ...args) => Object.fromEntries(names.split(' ').map((name) => [name, args]));
  const timing = { after: [idle], before: [], thread: 'main', when: () => true, every: 1, delay: 1 };
  return {
    ...one('added changed removed read write has without previous', Position),
    ...one('component resource message signal', 'New', { x: c.f32 }, { x: 1 }),
    ...one('sends receives', Gossip),
    ...one('optional lookup', c.read(Position)),
    ...one('prefab prefabChild', 'New', Position),
    ...one('prefabNamed prefabRef', 'door'),
    trackExactly: [c.component('Exact', { x: c.f32 })],
    object: [{ copy: noop, dispose: noop, save: noop, load: noop }],
    anyOf: [Position, Label],
    array: [c.f32, 2],
    oneOf: ['a', 'b'],
    messageLog: [{ message: Gossip, mailbox: 'listen' }],
    sorted: [world.query(terms()), 'position', 'x', 'ascending'],
    prefabLibrary: [world],
    relation: ['New', { x: c.f32 }, { many: true, acyclic: true, onTargetDestroyed: 'keep' }],
    related: [c.read(Likes)],
    link: [world, Likes, [mayor], [citizen]],
    simulation: [{ systems: [idle], startup: [], components: [Position], chunkRows: 16 }],
    wire: [Pressed, mayor, Pressed],
    states: ['New', 'a', 'b'],
    system: [
      'new',
      {
        query: terms(),
        where: [c.has(Label)],
        uses: { tally: c.read(Tally) },
        each: noop,
        setup: noop,
        teardown: noop,
        ...timing,
      },
    ],
    query: [terms(), c.has(Label)],
    single: [terms(), c.has(Label)],
    nearby: [terms(), { at: Spot, radius: 1, wrap: [4, 4], where: [c.has(Label)] }],
    timeLeft: [Bell],
    timer: ['New', Gossip],
    createWorld: [
      c.simulation({ systems: [] }),
      { threads: 1, seed: 1, parallel: 'auto', maxMemory: 2 ** 20, kernels: 'auto' },
    ],
  };
}

function snapshotCalls({ world, twin, mayor, bytes }) {
  const load = [world, bytes, { components: [Position], migrate: noop, rename: {} }];
  const timeline = s.createTimeline(twin);
  timeline.dispose();
  return {
    save: [world, { only: [mayor], revision: 1 }],
    restore: load,
    merge: load,
    snapshotToJson: [bytes],
    snapshotFromJson: [s.snapshotToJson(bytes)],
    transient: [c.component('Passing')],
    createCheckpoints: [world, { capacity: 2 }],
    createTimeline: [world, { apply: noop, keep: 1, every: 1, forget: true, hashes: true }],
    replay: [world, timeline.recording(), { apply: noop, until: 0 }],
    findDivergence: [world, twin, { frames: 0, step: noop }],
    createDeltaSource: [world, { components: [Position], entities: [c.has(Label)] }],
    createReplica: [world, { components: [Position], maxBytes: 1000 }],
  };
}

function stepped(timeline) {
  timeline.stepSync(1);
  return timeline;
}

/** By owner: how to get it in a scene, and a call of each of its functions that succeeds. */
export const owners = {
  colonnade: [() => c, coreCalls],
  'colonnade/snapshot': [() => s, snapshotCalls],
  world: [({ world }) => world, worldCalls],
  commands: [({ world }) => world.commands, changes],
  parts: [
    () => ({ Position, Label, Cargo, Aim, Likes, Bell, Gossip, Kinds }),
    ({ mayor }) => ({
      Position: [{ x: 1 }],
      Label: [{ text: 'a' }],
      Cargo: [{ goods: new Float64Array(16) }],
      Aim: [{ at: mayor }],
      Likes: [{ target: mayor }],
      Bell: [{ after: 1, every: 1, times: 1, id: 1, to: mayor }, { text: 'a' }],
      Gossip: [{ text: 'a' }],
      Kinds: [{ small: 1, flag: true, pick: 'a' }],
    }),
  ],
  states: [() => Game, () => ({ is: ['menu'], entering: ['menu'], leaving: ['menu'] })],
  query: [({ world }) => world.query(terms()), () => ({ each: [noop] })],
  sorted: [({ world }) => c.sorted(world.query(terms()), 'position', 'x'), () => ({ each: [noop] })],
  nearby: [({ world }) => world.use(c.nearby(terms(), { at: Spot, radius: 1 })), () => ({ around: [1, 2] })],
  lookup: [
    ({ world }) => world.use(c.lookup(c.read(Position))),
    ({ mayor }) => ({ get: [mayor], has: [mayor] }),
  ],
  related: [
    ({ world }) => world.related(c.ChildOf),
    ({ world, mayor, citizen }) => ({
      target: [citizen],
      targets: [citizen],
      sources: [mayor],
      get: [citizen, mayor],
      descend: [world.query(terms()), noop],
      walk: [noop, mayor],
    }),
  ],
  library: [({ world }) => c.prefabLibrary(world), () => ({ load: [[House]] })],
  checkpoints: [
    ({ world }) => {
      const ring = s.createCheckpoints(world);
      ring.save();
      return ring;
    },
    () => ({ rollback: [0] }),
  ],
  timeline: [
    ({ world }) => stepped(s.createTimeline(world, { keep: 2, apply: noop })),
    () => ({ step: [1, 1], stepSync: [1, 1], correct: [0, 1], rewind: [0] }),
  ],
  replica: [
    ({ world }) => s.createReplica(world),
    ({ twin, mayor }) => ({
      apply: [s.createDeltaSource(twin).keyframe()],
      localOf: [mayor],
      sourceOf: [mayor],
    }),
  ],
};
