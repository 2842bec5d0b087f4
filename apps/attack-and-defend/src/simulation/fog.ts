import { nearby, query, read, system, write } from 'colonnade';
import { isLit, Light, Transform, WorldTransform } from 'colonnade/game';
import { kernel } from 'colonnade/kernel';
import { Match, Projectile, Unit } from './components.js';
import { BASE_RADIUS, BLUE } from './map.js';
import { MAX_RANGE, SIGHT } from './rules.js';

const FURTHEST = MAX_RANGE + SIGHT.pastRange + BASE_RADIUS;

export const spotUnits = kernel('spotUnits', {
  query: { at: read(Transform), unit: write(Unit) },
  uses: { match: read(Match), others: nearby({ unit: read(Unit) }, { at: Transform, radius: FURTHEST }) },
  when: ({ match }) => !match.isMass,
  each({ unit }, { others }) {
    unit.seen = false;
    for (const other of others) {
      const within = other.unit.sight + unit.radius;
      if (other.unit.side !== unit.side && other.distanceSquared <= within * within) unit.seen = true;
    }
  },
});

export const spotShots = system('spotShots', {
  query: { at: read(Transform), shot: write(Projectile) },
  uses: { lights: query({ light: read(Light), at: read(WorldTransform) }) },
  each({ at, shot }, { lights }) {
    shot.seen = shot.side === BLUE || isLit(lights, at.x, at.y);
  },
});
