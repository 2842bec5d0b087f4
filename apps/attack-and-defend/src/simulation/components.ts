import { array, bool, component, entity, f32, f64, oneOf, resource, u8, u32 } from 'colonnade';
import { SITES } from './map.js';

// Soldiers, towers and bases have the kit's Transform and Health, and `Unit`.
// Projectiles have Transform, whose rotation is their heading, and `Projectile`.

/** `sight` is how far it sees. `seen` says whether the other side sees it: draw a red unit only if so. */
export const Unit = component('Unit', { side: u8, radius: f32, sight: f32, bounty: f32, seen: bool });

/** Each unit has its side's tag too, by which the other side searches for it. */
export const Blue = component('Blue');
export const Red = component('Red');

/** `kind` is its place in the unit table. `facing` is 1 for right and -1 for left. */
export const Soldier = component('Soldier', {
  kind: u8,
  lane: u8,
  speed: f32,
  /** How far from the lane's centre line it marches. */
  offset: f32,
  action: oneOf('march', 'charge', 'attack'),
  facing: f32,
});

/** `site` is a place in `SITES`. */
export const Tower = component('Tower', { site: u8 });
export const Base = component('Base');

/** A `range` of 0 strikes, and any other shoots. `refire` and `reload`, the wait that is left, are seconds. */
export const Weapon = component('Weapon', {
  damage: f32,
  range: f32,
  splash: f32,
  refire: f32,
  reload: f32,
  target: entity,
});

/**
 * It picks targets within `notice`. `x` and `y` lead to its target's centre, which it can hit from `reach`
 * away, and `gap` is how far it has yet to go for that.
 */
export const Aim = component('Aim', { notice: f32, x: f32, y: f32, reach: f32, gap: f32 });

/** An arrow, or with `splash` a fireball. It follows its target, last at `toX`, `toY`. `seen` is by blue. */
export const Projectile = component('Projectile', {
  side: u8,
  damage: f32,
  splash: f32,
  target: entity,
  toX: f32,
  toY: f32,
  seen: bool,
});

/** The computer's levels. */
export const COMPUTERS = ['easy', 'normal', 'hard', 'brutal'] as const;
/** Who gives a side's orders. */
export const PLAYERS = ['person', ...COMPUTERS] as const;
export type Player = (typeof PLAYERS)[number];

/** `winner` is 'none' until a base falls or, in a mass battle, an army is gone. */
export const Match = resource('Match', {
  winner: oneOf('none', 'blue', 'red'),
  isMass: bool,
  /** The seconds played. */
  clock: f64,
  width: f32,
  height: f32,
  /** By side, as places in `PLAYERS`. */
  players: array(u8, 2),
  /** By side, from 1 down to 0. */
  baseHealth: array(f32, 2),
});

/** By side. `income` is gold a second. */
export const Treasury = resource('Treasury', { gold: array(f64, 2), income: array(f64, 2) });

/** By side: the soldiers that are alive, and the enemies killed. */
export const Score = resource('Score', { soldiers: array(u32, 2), kills: array(u32, 2) });

/** By site: 1 where a tower stands. */
export const Sites = resource('Sites', { built: array(u8, SITES.length) });
