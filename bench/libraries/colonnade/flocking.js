import { component, createWorld, f32, f64, nearby, read, simulation, write } from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { clusteredFlock, evenFlock, FIELDS, RULES, sideOf } from '../../cases/flocking.js';
import { gather } from './gather.js';
import { spawnColumns } from './spawn-columns.js';
import { stepperOf, threadOptions } from './threads.js';

const birdIn = (type) => component('Bird', { x: type, y: type, vx: type, vy: type });
const BIRDS = { f32: birdIn(f32), f64: birdIn(f64) };

const SPACES = {
  periodic: { flockOf: evenFlock, confine: (at, side) => at - side * Math.floor(at / side) },
  open: { flockOf: clusteredFlock, confine: (at) => at },
};

function each({ bird }, { flock, SEPARATION, COHERE, SEPARATE, MATCH, side, confine }) {
  let [count, x, y] = [0, 0, 0];
  for (const other of flock) {
    const pull = other.distanceSquared < SEPARATION * SEPARATION ? COHERE - SEPARATE : COHERE;
    x += pull * other.dx + MATCH * other.bird.vx;
    y += pull * other.dy + MATCH * other.bird.vy;
    count++;
  }
  const vx = bird.vx + x / Math.max(count, 1);
  const vy = bird.vy + y / Math.max(count, 1);
  const length = Math.sqrt(vx * vx + vy * vy);
  bird.vx = vx / length;
  bird.vy = vy / length;
  bird.x = confine(bird.x + bird.vx, side);
  bird.y = confine(bird.y + bird.vy, side);
}

export function define(size, precision = 'f32', space = 'periodic') {
  const Bird = BIRDS[precision];
  const side = sideOf(size);
  const box = space === 'periodic' ? { wrap: [side, side] } : {};
  const fly = kernel('fly', {
    query: { bird: write(Bird) },
    uses: { flock: nearby({ bird: read(Bird) }, { at: Bird, radius: RULES.SIGHT, ...box }) },
    constants: { ...RULES, side, confine: SPACES[space].confine },
    each,
  });
  return simulation({ systems: [fly] });
}

export async function start(size, { precision = 'f32', space = 'periodic', threads = 1 }) {
  const options = threadOptions(threads, new URL('./flocking-worker.js', import.meta.url), size);
  const world = createWorld(define(size, precision, space), options);
  spawnColumns(world, BIRDS[precision], SPACES[space].flockOf(size));
  const birds = world.query({ bird: read(BIRDS[precision]) });
  return {
    entities: size,
    step: await stepperOf(world, threads, 1),
    read: () => Object.fromEntries(FIELDS.map((field) => [field, gather(birds, ({ bird }) => bird[field])])),
    dispose: () => world.dispose(),
  };
}
