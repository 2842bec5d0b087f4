import { type Prefab, prefab } from 'colonnade';
import { DestroyOnDeath, Health, Light, Transform, Velocity } from 'colonnade/game';
import { Aim, Base, Blue, Red, Soldier, Tower, Unit, Weapon } from './components.js';
import { BASE_RADIUS, BLUE, SIDES, SOLDIER_RADIUS, TOWER_RADIUS } from './map.js';
import type { UnitKind } from './roster.js';
import { BASE, BOUNTY, MASS_TOUGHNESS, NOTICE, SIGHT, TOWER } from './rules.js';

type Stats = Omit<UnitKind, 'name' | 'velocity'>;

export const soldierName = (side: number, kind: number): string => `${SIDES[side]} soldier ${kind}`;
export const towerName = (side: number): string => `${SIDES[side]} tower`;

function combatant(side: number, radius: number, stats: Stats, mode: keyof typeof NOTICE): Prefab {
  const { damage, range, splash, refire, cost } = stats;
  const isMass = mode === 'mass';
  const hp = stats.health * (isMass ? MASS_TOUGHNESS : 1);
  const sight = Math.max(SIGHT.least, range + SIGHT.pastRange);
  return prefab(
    'combatant',
    side === BLUE ? Blue : Red,
    Transform,
    Unit({ side, radius, sight, bounty: cost * BOUNTY, seen: isMass }),
    Health({ hp, max: hp }),
    DestroyOnDeath,
    Weapon({ damage, range, splash, refire: refire / 1000 }),
    Aim({ notice: Math.max(NOTICE[mode], range) }),
    ...(side === BLUE && !isMass ? [Light({ radius: sight })] : []),
  );
}

export function soldierPrefab(
  side: number,
  kind: number,
  stats: UnitKind,
  mode: keyof typeof NOTICE,
): Prefab {
  return prefab(
    soldierName(side, kind),
    combatant(side, SOLDIER_RADIUS, stats, mode),
    Soldier({ kind, speed: stats.velocity, facing: side === BLUE ? 1 : -1 }),
    Velocity,
  );
}

export function towerPrefab(side: number): Prefab {
  return prefab(towerName(side), combatant(side, TOWER_RADIUS, TOWER, 'match'), Tower);
}

export function basePrefab(side: number, health: number): Prefab {
  return prefab('base', combatant(side, BASE_RADIUS, { ...BASE, health }, 'match'), Base);
}
