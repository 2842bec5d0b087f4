// Birds that see each other in every way. They are `f64`, so that kernels give the bits of JavaScript.
import {
  component,
  entity,
  f64,
  flush,
  has,
  lookup,
  nearby,
  previous,
  read,
  related,
  relation,
  resource,
  single,
  sum,
  system,
  without,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { randomFrom } from '../nearby/brute-force.js';
import { look, Seen } from '../nearby/fixtures.js';

export const SIDE = 150;
export const Bird = component('Bird', { x: f64, y: f64, vx: f64, vy: f64 });
const Hawk = component('Hawk');
export const roost = { bird: read(Bird) };
const Mood = component('Mood', { fear: f64, mate: entity });
const Follows = relation('Follows', {}, { many: true });
const Census = resource('Census', { crowding: f64 });

const AT = { at: Bird, radius: 1.5, wrap: [SIDE, SIDE] };

const steer = kernel('steer', {
  query: { bird: write(Bird) },
  uses: { flock: nearby(roost, AT), crowding: sum(Census, 'crowding') },
  each({ bird }, { flock, crowding, dt }) {
    for (const other of flock) {
      bird.vx = bird.vx * 0.9 + other.bird.vx * 0.1 - other.dx;
      bird.vy = bird.vy * 0.9 + other.bird.vy * 0.1 - other.dy;
      crowding.add(1 / (0.1 + other.distanceSquared));
    }
    bird.x += bird.vx * dt;
    bird.y += bird.vy * dt;
  },
});

const hunt = kernel('hunt', {
  query: roost,
  where: [has(Hawk)],
  uses: { prey: nearby({}, { at: Bird, radius: 4, where: [without(Hawk)] }) },
  each(_, { prey, commands }) {
    const victim = prey.nearest();
    if (victim) commands.destroy(victim.entity);
  },
});

const court = system('court', {
  query: { ...roost, mood: write(Mood) },
  uses: { flock: nearby({}, AT), moods: lookup(previous(Mood)), hawk: single(roost, has(Hawk)) },
  each({ mood, entity }, { flock, moods, hawk, commands }) {
    mood.fear = (moods.get(mood.mate)?.fear ?? hawk.bird.x) / 2 + entity;
    mood.mate = flock.nearest()?.entity ?? 0;
    if (mood.mate !== 0 && entity % 8 === 0) commands.add(entity, Follows({ target: mood.mate }));
  },
});

const panic = kernel('panic', {
  query: { mood: write(Mood) },
  uses: { moods: lookup(previous(Mood)), birds: lookup(read(Bird)), follows: related(read(Follows)) },
  each({ mood, entity }, { moods, birds, follows }) {
    for (const fan of follows.sources(entity)) mood.fear += moods.get(fan).fear * birds.get(fan).vx;
  },
});

const watch = kernel('watch', {
  query: { ...roost, seen: write(Seen) },
  uses: { near: nearby({}, AT) },
  each: look,
});

export function hatch(world, count) {
  const random = randomFrom(4_000_037);
  const place = ({ Bird: { x, y }, count: rows }) => {
    for (let i = 0; i < rows; i++) [x[i], y[i]] = [random() * SIDE, random() * SIDE];
  };
  world.spawnMany(count - 100, [Bird, Mood, Seen], place);
  world.spawnMany(100, [Bird, Mood, Seen, Hawk], place);
}

export const small = {
  systems: [court, steer, hunt, panic, flush, watch],
  components: [Follows],
  chunkRows: 64,
};
export const large = { ...small, chunkRows: 1024 };
