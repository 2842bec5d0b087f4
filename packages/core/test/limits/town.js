import { workerData } from 'node:worker_threads';
import {
  array,
  ChildOf,
  changed,
  component,
  entity,
  f32,
  f64,
  findAllByName,
  flush,
  has,
  Id,
  i32,
  lookup,
  message,
  Name,
  nearby,
  prefab,
  prefabChild,
  prefabRef,
  previous,
  read,
  receives,
  related,
  relation,
  removed,
  resource,
  sends,
  single,
  string,
  system,
  timer,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';

export const Position = component('Position', { x: f32, y: f32 });
export const Label = component('Label', { text: string });
export const Cargo = component('Cargo', { goods: array(f64, 16) });
export const Aim = component('Aim', { at: entity });
export const Likes = relation('Likes', {}, { many: true });
export const Gossip = message('Gossip', { text: string });
export const Bell = timer('Bell', Gossip);
export const Tally = resource('Tally', { heard: f64, lost: f64, found: f64, note: string });
export const Orders = resource('Orders', { busy: i32, bytes: array(i32, 1) });
/** As `Orders.busy`: the frame will fail, and so never reach the system for which `staged` holds the main thread. */
export const DOOMED = 2;
export const House = prefab(
  'House',
  Position,
  Id,
  Aim({ at: prefabRef('door') }),
  prefabChild('door', Label({ text: 'door' }), Id),
  prefabChild('roof', Cargo, Name({ value: 'roof' })),
);

const move = kernel('move', {
  query: { position: write(Position) },
  each({ position }, { dt }) {
    position.x += dt;
  },
});

const weigh = kernel('weigh', {
  query: { position: write(Position) },
  where: [changed(Label)],
  each({ position }) {
    position.x += 100;
  },
});

/** It takes the memory of each way to see other entities. */
const mingle = kernel('mingle', {
  query: { position: write(Position) },
  where: [has(Label)],
  uses: {
    near: nearby({ position: read(Position) }, { at: Position, radius: 3, where: [has(Id)] }),
    before: lookup(previous(Position)),
    likes: related(read(Likes)),
    aims: lookup(read(Aim)),
    first: single({ id: read(Id) }),
  },
  each({ position, entity }, { near, before, likes, aims, first }) {
    let total = first?.id.value ?? 0;
    for (const other of near) total += other.position.x + (aims.get(other.entity)?.at ?? 0);
    for (const idol of likes.targets(entity)) total += before.get(idol)?.x ?? 0;
    position.y = total % 2;
  },
});

const listen = system('listen', {
  uses: { gossip: receives(Gossip), lost: removed(Label), named: findAllByName(), tally: write(Tally) },
  run({ gossip, lost, named, tally }) {
    for (const { text } of gossip) tally.heard += text.length;
    for (const one of lost) tally.lost += one;
    tally.found = named('roof').length;
  },
});

function releaseMainThread() {
  if (!workerData?.signal) return;
  Atomics.store(workerData.signal, 0, 1);
  Atomics.notify(workerData.signal, 0);
}

const work = system('work', {
  query: { label: write(Label) },
  uses: { out: sends(Gossip), orders: read(Orders) },
  each({ entity, label }, { out, orders, commands, frame }) {
    if (orders.busy === 0) return;
    if (orders.busy === DOOMED) releaseMainThread();
    label.text = `${entity} in frame ${frame}`.padEnd(200);
    out.send({ text: `news of ${entity}` });
    commands.add(entity, Cargo);
    commands.spawn(Cargo({ goods: new Array(16).fill(frame) }), Name({ value: `crate ${entity}` }));
    commands.spawn(Id, ChildOf({ parent: entity }));
    if (entity % 8 === 0) commands.spawn(House);
  },
});

/** Uses every kind of shared memory. Its systems make nothing new until `Orders.busy` is set. */
export const town = {
  systems: [move, weigh, mingle, listen, work, flush],
  components: [Cargo, Aim, Likes, Bell, Id, ChildOf],
  chunkRows: 16,
};

/** Returns the mayor, who is the parent of everyone else. */
export function settle(world) {
  const mayor = world.spawn(Position, Id, Name({ value: 'mayor' }));
  for (let i = 0; i < 30; i++) {
    const parts = [Position({ x: i }), Label({ text: `citizen ${i}` }), ChildOf({ parent: mayor })];
    world.spawn(
      ...parts,
      ...(i % 3 === 0 ? [Id, Likes({ target: mayor }), Bell({ after: 2 }, { text: 'dong' })] : []),
    );
  }
  return mayor;
}

/**
 * Uses up all but the last `bytes` of the first `limit`, without touching a page. It moves the mark of what is
 * taken, which is the first word of the memory and counts 64 bytes.
 */
export function leaveOnly(world, bytes, limit) {
  const mark = new Uint32Array(world.resource(Orders).bytes.buffer, 0, 1);
  mark[0] = Math.max(mark[0], Math.floor((limit - bytes) / 64));
  expectMoved(world.stats().memory, mark[0] * 64);
}

function expectMoved(taken, wanted) {
  if (taken !== wanted) throw new Error(`The world has taken ${taken} bytes, not ${wanted}.`);
}
