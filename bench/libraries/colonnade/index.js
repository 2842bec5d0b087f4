import { lazy } from '../lazy.js';
import { onLoops } from '../loop-cases.js';
import { onTree } from '../tree-cases.js';

const battle = lazy(() => import('./battle.js'));
const flocking = lazy(() => import('./flocking.js'));
const gravity = lazy(() => import('./gravity.js'));
const linking = lazy(() => import('./linking.js'));
const lookups = lazy(() => import('./lookups.js'));
const melt = lazy(() => import('./melt.js'));
const movement = lazy(() => import('./movement.js'));
const prefabs = lazy(() => import('./prefabs.js'));
const spawn = lazy(() => import('./spawn.js'));
const tables = lazy(() => import('./tables.js'));
const bodies = (name) => lazy(() => import('./bodies.js'), name);
const epidemic = (name) => lazy(() => import('./epidemic.js'), name)();
const iteration = (name) => lazy(() => import('./iteration.js'), name);
const rollback = (name) => lazy(() => import('./rollback.js'), name);
const structure = (name) => lazy(() => import('./structure.js'), name)();

const byBody = (row) => ({ kernel: row('kernel'), chunk: row('chunk'), each: row('each') });
const byThreads = (row) => ({ '1-thread': row(1), '2-threads': row(2) });
const aTenth = (start) => (size) => start(Math.ceil(size / 10));
const andATenth = (start) => ({ kernel: start, 'a-tenth': aTenth(start) });

export const colonnade = {
  name: 'colonnade',
  cases: {
    flocking: { kernel: flocking({}), 'kernel-2-threads': flocking({ threads: 2 }) },
    'flocking-f64': { kernel: flocking({ precision: 'f64' }) },
    melt: { kernel: melt(1), 'kernel-2-threads': melt(2) },
    epidemic: { kernel: epidemic('start'), 'kernel-shuffled': epidemic('shuffled') },
    'flocking-large': andATenth(flocking({})),
    'flocking-sparse': andATenth(flocking({ space: 'open' })),
    linking: { link: linking('link'), add: linking('add') },
    'link-memory': { link: lazy(() => import('./linking.js'), 'startMemory')() },
    ...onLoops('kernel', () => import('./loops.js')),
    movement: byBody(movement),
    gravity: {
      kernel: gravity('kernel', 1),
      'kernel-2-threads': gravity('kernel', 2),
      chunk: gravity('chunk', 1),
      'chunk-2-threads': gravity('chunk', 2),
    },
    packed: byBody(iteration('packed')),
    simple: byBody(iteration('simple')),
    fragmented: byBody(iteration('fragmented')),
    'entity-cycle': { commands: structure('entityCycle'), bulk: structure('entityCycleInBulk') },
    'add-remove': { commands: structure('addRemove'), bulk: structure('addRemoveInBulk') },
    messages: { send: lazy(() => import('./messages.js'))() },
    ...onTree('child-of', () => import('./hierarchy.js')),
    asteroids: byThreads(lazy(() => import('./asteroids.js'))),
    battle: { ...byThreads(battle), 'a-tenth': aTenth(battle(1)), 'a-tenth-2-threads': aTenth(battle(2)) },
    particles: byThreads(lazy(() => import('./particles.js'))),
    changes: byBody(lazy(() => import('./changes.js'))),
    lookups: { kernel: lookups('kernel'), each: lookups('each') },
    rollback: {
      'kernel-frames': rollback('frames')('kernel'),
      'kernel-rollback': rollback('rollback')('kernel'),
      'kernel-rollback-every-4': rollback('rollback')('kernel', 4),
      'chunk-frames': rollback('frames')('chunk'),
      'chunk-rollback': rollback('rollback')('chunk'),
    },
    independent: byThreads(lazy(() => import('./independent.js'))),
    bodies: {
      'bare-loop': bodies('startBareLoop')(),
      chunk: bodies('startBody')('chunk'),
      each: bodies('startBody')('each'),
    },
    spawn: { 'spawn-many': spawn() },
    prefabs: { parts: prefabs('parts'), prefab: prefabs('prefab'), 'by-name': prefabs('byName') },
    snapshot: { binary: lazy(() => import('./snapshot.js'))() },
    memory: { 'spawn-many': spawn() },
    large: { kernel: movement('kernel') },
    'large-memory': { 'spawn-many': spawn(), 'a-tenth': aTenth(spawn()) },
    small: byThreads(lazy(() => import('./small.js'))),
    tables: {
      '200-of-200-match': tables({ tables: 200 }),
      '200-of-2000-match': tables({ matching: 200 }),
      '2000-of-2000-match': tables({}),
    },
    garbage: byBody((body) => tables({ body })),
    'lookup-garbage': { each: lookups('each') },
  },
};
