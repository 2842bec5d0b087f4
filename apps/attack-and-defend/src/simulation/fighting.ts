import { type Entity, lookup, nearby, noEntity, read, sends, system, write } from 'colonnade';
import { atan2, Damage, hypot, Transform } from 'colonnade/game';
import { Aim, Match, Projectile, Unit, Weapon } from './components.js';
import { BASE_RADIUS, BLUE } from './map.js';
import { Attacked, Landed } from './messages.js';
import { MAX_SPLASH, PROJECTILE_SPEED } from './rules.js';

/** The share of a fireball's damage that those around its target take. */
const SPLASH_SHARE = 1 / 3;

export const attack = system('attack', {
  query: { at: read(Transform), unit: read(Unit), aim: read(Aim), weapon: write(Weapon) },
  uses: { match: read(Match), hits: sends(Damage), attacked: sends(Attacked) },
  when: ({ match }) => match.winner === 'none',
  chunk({ at, unit, aim, weapon, count }, { match: { isMass }, hits, attacked, commands, dt }) {
    const { reload } = weapon;
    for (let i = 0; i < count; i++) {
      // What is left below zero carries over, so the rate of fire does not depend on the frame's length.
      reload[i] = reload[i] > 0 ? reload[i] - dt : 0;
      if (reload[i] > 0 || weapon.target[i] === noEntity || aim.gap[i] > 0) continue;
      reload[i] += weapon.refire[i];
      const target = weapon.target[i] as Entity;
      const damage = weapon.damage[i];
      const strikes = isMass || weapon.range[i] === 0;
      if (strikes) hits.send({ amount: damage }, { to: target });
      if (isMass) continue;

      const [side, splash, x, y] = [unit.side[i], weapon.splash[i], at.x[i], at.y[i]];
      const seen = side === BLUE || unit.seen[i] === 1;
      attacked.send({ side, with: strikes ? 'blade' : splash > 0 ? 'fireball' : 'arrow', x, y, seen });
      if (strikes) continue;
      commands.spawn(
        Projectile({ side, damage, splash, target, toX: x + aim.x[i], toY: y + aim.y[i], seen }),
        Transform({ x, y, rotation: atan2(aim.y[i], aim.x[i]) }),
      );
    }
  },
});

export const fly = system('fly', {
  query: { at: write(Transform), shot: write(Projectile) },
  uses: {
    match: read(Match),
    units: nearby({ unit: read(Unit) }, { at: Transform, radius: MAX_SPLASH + BASE_RADIUS }),
    places: lookup(read(Transform)),
    hits: sends(Damage),
    landed: sends(Landed),
  },
  when: ({ match }) => !match.isMass,
  each({ entity, at, shot }, { units, places, hits, landed, commands, dt }) {
    const place = places.get(shot.target);
    if (place !== undefined) [shot.toX, shot.toY] = [place.x, place.y];
    const { side, splash, damage, target, toX: x, toY: y } = shot;
    const left = hypot(x - at.x, y - at.y);
    const stride = PROJECTILE_SPEED * dt;
    if (left > stride) {
      at.rotation = atan2(y - at.y, x - at.x);
      at.x += ((x - at.x) * stride) / left;
      at.y += ((y - at.y) * stride) / left;
      return;
    }
    hits.send({ amount: damage }, { to: target });
    for (const { entity: victim, unit, distanceSquared } of splash > 0 ? units.around(x, y) : []) {
      const isCaught = unit.side !== side && Math.sqrt(distanceSquared) <= splash + unit.radius;
      if (isCaught && victim !== target) hits.send({ amount: damage * SPLASH_SHARE }, { to: victim });
    }
    landed.send({ side, splash, x, y });
    commands.destroy(entity);
  },
});
