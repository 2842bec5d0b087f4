import type { Player } from './components.js';

/** The seconds of a frame. */
export const DT = 1 / 30;

export const STARTING_GOLD = 100;
/** Gold a second at the start, and what each second adds to that. */
export const INCOME = { first: 8, growth: 0.12 } as const;
/** The share of a unit's cost that its killer is paid. */
export const BOUNTY = 0.4;
/** With no limit, the cheapest soldier would always be the best buy. */
export const MAX_SOLDIERS = 24;

export const TOWER = { cost: 80, health: 400, damage: 20, refire: 700, range: 220, splash: 0 } as const;
export const BASE = { cost: 0, health: 1500, damage: 20, refire: 600, range: 200, splash: 0 } as const;

/** The most that the unit table allows. Searches are sized by them. */
export const MAX_RANGE = 600;
export const MAX_SPLASH = 200;

/** Every unit sees `least` far, or a little past its range. */
export const SIGHT = { least: 180, pastRange: 30 } as const;
/** A unit turns on an enemy this near, or within its range. */
export const NOTICE = { match: 130, mass: 400 } as const;
export const PROJECTILE_SPEED = 420;
/** How far a blade reaches past the bodies of the two who fight. */
export const BLADE_LENGTH = 6;

/** From `after` seconds on, both bases crumble, so that a whole one falls in `lasts` more. */
export const SUDDEN_DEATH = { after: 240, lasts: 120 } as const;

export interface Level {
  /** Multiplies the income. */
  readonly wealth: number;
  /** The seconds of income that it saves for a wave. */
  readonly patience: number;
  /** The chance that a wave goes where it sees the most enemies, and that a tower is built there first. */
  readonly wits: number;
}

export const LEVELS: Readonly<Record<Player, Level>> = {
  person: { wealth: 1, patience: 0, wits: 0 },
  easy: { wealth: 0.4, patience: 4, wits: 0 },
  normal: { wealth: 1, patience: 10, wits: 0.6 },
  hard: { wealth: 1.4, patience: 12, wits: 0.8 },
  brutal: { wealth: 6, patience: 3, wits: 0.8 },
};

export const MAX_MASS = 200_000;
/** Multiplies health in a mass battle, which would otherwise be decided in three seconds. */
export const MASS_TOUGHNESS = 10;
