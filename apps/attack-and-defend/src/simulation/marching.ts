import { array, f32, has, nearby, noEntity, query, read, resource, system, write } from 'colonnade';
import { Transform, Velocity } from 'colonnade/game';
import { kernel } from 'colonnade/kernel';
import { Aim, Match, Soldier, Unit, Weapon } from './components.js';
import { BASES, BLUE, FAN, LANES, RED, SOLDIER_RADIUS, WIDTH } from './map.js';

/** A soldier heads for the point of its lane that is this far ahead. */
const LOOK_AHEAD = 40;
/** The speed at which two soldiers in one place push each other apart. */
const SHOVE = 70;
const ELBOW_ROOM = 2 * SOLDIER_RADIUS;

/** By side: the middle of its army, for which the other makes in a mass battle. */
export const Middles = resource('Middles', { x: array(f32, 2), y: array(f32, 2) });

export const findMiddles = system('findMiddles', {
  every: 1,
  uses: {
    match: read(Match),
    middles: write(Middles),
    soldiers: query({ at: read(Transform), unit: read(Unit) }, has(Soldier)),
  },
  when: ({ match }) => match.isMass,
  run({ middles, soldiers }) {
    const totals = [BLUE, RED].map(() => ({ x: 0, y: 0, count: 0 }));
    for (const { at, unit, count } of soldiers) {
      for (let i = 0; i < count; i++) {
        const total = totals[unit.side[i]];
        total.x += at.x[i];
        total.y += at.y[i];
        total.count++;
      }
    }
    totals.forEach(({ x, y, count }, side) => {
      middles.x[side] = x / Math.max(count, 1);
      middles.y[side] = y / Math.max(count, 1);
    });
  },
});

export const march = kernel('march', {
  query: {
    at: read(Transform),
    unit: read(Unit),
    weapon: read(Weapon),
    aim: read(Aim),
    soldier: write(Soldier),
    velocity: write(Velocity),
  },
  uses: { match: read(Match), middles: read(Middles) },
  constants: { map: { BLUE, LANES, FAN, WIDTH, LOOK_AHEAD, home: BASES[BLUE] }, nobody: noEntity },
  each({ at, unit, weapon, aim, soldier, velocity }, { match, middles, map, nobody }) {
    let dx = aim.x;
    let dy = aim.y;
    let speed = match.winner === 'none' ? soldier.speed : 0;
    if (weapon.target !== nobody) {
      soldier.action = aim.gap > 0 ? 'charge' : 'attack';
      if (aim.gap <= 0) speed = 0;
    } else if (match.isMass) {
      soldier.action = 'march';
      dx = middles.x[1 - unit.side] - at.x;
      dy = middles.y[1 - unit.side] - at.y;
    } else {
      soldier.action = 'march';
      const ahead = at.x + (unit.side === map.BLUE ? map.LOOK_AHEAD : -map.LOOK_AHEAD);
      const x = Math.min(Math.max(ahead, map.home.x), map.WIDTH - map.home.x);
      const spread = Math.min((Math.min(x, map.WIDTH - x) - map.home.x) / (map.FAN - map.home.x), 1);
      dx = x - at.x;
      dy = map.home.y + (map.LANES[soldier.lane] - map.home.y) * spread + soldier.offset - at.y;
    }
    const pace = speed / Math.max(Math.sqrt(dx * dx + dy * dy), 1);
    velocity.x = dx * pace;
    velocity.y = dy * pace;
    if (Math.abs(dx) > 1) soldier.facing = Math.sign(dx);
  },
});

/** Comrades make room for each other, so only so many can reach one enemy. */
export const jostle = kernel('jostle', {
  query: { at: read(Transform), unit: read(Unit), velocity: write(Velocity) },
  uses: { match: read(Match), others: nearby({ unit: read(Unit) }, { at: Transform, radius: ELBOW_ROOM }) },
  constants: { SHOVE, ELBOW_ROOM },
  when: ({ match }) => !match.isMass && match.winner === 'none',
  each({ unit, velocity }, { others, SHOVE, ELBOW_ROOM }) {
    for (const other of others) {
      const distance = Math.sqrt(other.distanceSquared);
      if (other.unit.side !== unit.side || distance === 0) continue;
      const push = (SHOVE * (1 - distance / ELBOW_ROOM)) / distance;
      velocity.x -= other.dx * push;
      velocity.y -= other.dy * push;
    }
  },
});
