import { bare } from './bare/index.js';
import { becsy } from './becsy/index.js';
import { bitecs } from './bitecs/index.js';
import { colonnade } from './colonnade/index.js';
import { koota } from './koota/index.js';
import { lammps } from './lammps/index.js';
import { miniplex } from './miniplex/index.js';
import { oecs } from './oecs/index.js';
import { piecs } from './piecs/index.js';
import { woven } from './woven/index.js';

/**
 * @typedef {object} Library
 * @property {string} name
 * @property {boolean} [peer] Whether it is another ECS, which a target against `peers` takes in.
 * @property {Record<string, Record<string, Start>>} cases By case, then by variant.
 */

/**
 * Sets a case up. It imports its code only when called, so a process holds just the library that it times.
 * It throws `Unavailable` if it cannot run in this runtime.
 *
 * @typedef {(size: number) => Promise<Implementation>} Start
 */

/**
 * @typedef {object} Implementation
 * @property {() => void | Promise<void>} step Runs one frame. Nothing else is timed.
 * @property {() => unknown} read The state, in the form that the case's check asks for.
 * @property {() => unknown} [prepare] Runs, untimed, before each frame of a case that fixes its `frames`.
 * @property {(benchCase: object) => { figure: number, frames: number }} [measure] For a program that runs and
 *   times its own frames, and so has no `step`.
 * @property {number} [entities] How many it has, if that is not the size that it was given.
 * @property {() => unknown} [dispose]
 */

/** @type {Library[]} */
export const libraries = [colonnade, bitecs, becsy, koota, miniplex, oecs, piecs, woven, lammps, bare];
