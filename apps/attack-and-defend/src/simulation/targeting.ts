import { type AnyComponent, has, lookup, nearby, noEntity, read, type System, write } from 'colonnade';
import { Transform } from 'colonnade/game';
import { kernel } from 'colonnade/kernel';
import { Aim, Blue, Red, Unit, Weapon } from './components.js';
import { BASE_RADIUS } from './map.js';
import { BLADE_LENGTH, MAX_RANGE } from './rules.js';

// Units take turns to look around, each once in this many frames, and at once when their target dies.
const GLANCE_FRAMES = 8;
/** One that is attacking checks its reach at each glance, but looks for a nearer enemy less often. */
const BUSY_FRAMES = 32;
/** A search costs all that lies within its radius, and most units have an enemy this near (the `battle` benchmark). */
const CLOSE = 210;
const FAR = MAX_RANGE + BASE_RADIUS;

function pickTargets(side: AnyComponent, enemy: AnyComponent): System {
  const where = [has(enemy)];
  return kernel(`pick${side.name}Targets`, {
    query: { at: read(Transform), unit: read(Unit), weapon: write(Weapon), aim: write(Aim) },
    where: [has(side)],
    uses: {
      close: nearby({}, { at: Transform, radius: CLOSE, where }),
      far: nearby({}, { at: Transform, radius: FAR, where }),
      places: lookup(read(Transform)),
      units: lookup(read(Unit)),
    },
    constants: { rules: { GLANCE_FRAMES, BUSY_FRAMES, BLADE_LENGTH }, nobody: noEntity },
    each({ entity, at, unit, weapon, aim }, { close, far, places, units, frame, rules, nobody }) {
      const hasTarget = weapon.target !== nobody;
      const isLost = hasTarget && !places.has(weapon.target);
      const isBusy = hasTarget && !isLost && aim.gap <= 0;
      const turn = (entity & 0xffff) + (frame & 0xffff);
      const glances = turn % rules.GLANCE_FRAMES === 0;
      if (isBusy && !glances) return;
      if (isLost || (isBusy ? turn % rules.BUSY_FRAMES === 0 : glances)) {
        // With `around`, the kernel does not first sort all its rows by cell, which few searches would not repay.
        const finds = (enemies: typeof close): boolean => {
          const nearest = enemies.around(at.x, at.y).nearest();
          if (nearest === undefined) return false;
          const radius = units.get(nearest.entity)?.radius ?? 0;
          if (Math.sqrt(nearest.distanceSquared) - radius <= aim.notice) weapon.target = nearest.entity;
          aim.reach = radius + Math.max(weapon.range, unit.radius + rules.BLADE_LENGTH);
          return true;
        };
        weapon.target = nobody;
        if (!finds(close)) finds(far);
      }
      const place = places.get(weapon.target);
      if (place === undefined) return;
      aim.x = place.x - at.x;
      aim.y = place.y - at.y;
      aim.gap = Math.sqrt(aim.x * aim.x + aim.y * aim.y) - aim.reach;
    },
  });
}

export const targeting: readonly System[] = [pickTargets(Blue, Red), pickTargets(Red, Blue)];
