import { asteroids } from './asteroids.js';
import { battle } from './battle.js';
import { changes } from './changes.js';
import { epidemic, linking, linkMemory } from './epidemic.js';
import { flocking, flockingF64, flockingLarge, flockingSparse } from './flocking.js';
import { gravity } from './gravity.js';
import { hierarchy, hierarchyCycle } from './hierarchy.js';
import { independent } from './independent.js';
import { fragmented, packed, simple } from './iteration.js';
import { lookupGarbage, lookups } from './lookups.js';
import { adjacency, cellList, stencil } from './loops.js';
import { melt } from './melt.js';
import { messages } from './messages.js';
import { movement } from './movement.js';
import { bodies, large, small } from './movement-variants.js';
import { particles } from './particles.js';
import { prefabs } from './prefabs.js';
import { rollback } from './rollback.js';
import { snapshot } from './snapshot.js';
import { largeMemory, memory, spawn } from './spawn.js';
import { addRemove, entityCycle } from './structure.js';
import { garbage, tables } from './tables.js';

/**
 * One piece of work that several libraries do.
 *
 * @typedef {object} Case
 * @property {string} name
 * @property {string} title
 * @property {number} size How many entities it has.
 * @property {'entities' | 'links'} [counts] What `size` counts, if not entities.
 * @property {'time' | 'memory' | 'garbage'} [measures] Milliseconds a frame, which is the default; bytes held
 *   for each entity; or bytes allocated in a frame. Less is always better.
 * @property {number} [timeFactor] For work that is slow to settle: multiplies the time that a job takes.
 * @property {number} [frames] For work that changes as it runs: time this many frames, not a span of time.
 * @property {(trial: Trial) => void | Promise<void>} check Throws unless the work was really done.
 * @property {Target[]} targets
 */

/**
 * An implementation after it has been timed.
 *
 * @typedef {object} Trial
 * @property {number} size
 * @property {number} frames How many frames it has run, warm-up included.
 * @property {() => unknown} step Runs one more.
 * @property {() => unknown} read Its state, in the form that the case asks for.
 */

/**
 * A ratio within one run, or a limit. Each side names a row (`colonnade/kernel`), a library, or `peers`,
 * and stands for the best row that it names.
 *
 * @typedef {object} Target
 * @property {string} subject
 * @property {string} [against]
 * @property {number} [faster] The subject is at least this many times as fast.
 * @property {number} [within] Or: it takes at most this many times as long.
 * @property {number} [atMost] Or, with no `against`: its figure is at most this.
 */

/** @type {Case[]} */
export const cases = [
  flocking,
  flockingF64,
  melt,
  epidemic,
  flockingLarge,
  flockingSparse,
  linking,
  linkMemory,
  stencil,
  adjacency,
  cellList,
  movement,
  gravity,
  packed,
  simple,
  fragmented,
  entityCycle,
  addRemove,
  messages,
  hierarchy,
  hierarchyCycle,
  asteroids,
  battle,
  particles,
  changes,
  lookups,
  rollback,
  independent,
  bodies,
  spawn,
  prefabs,
  snapshot,
  memory,
  large,
  largeMemory,
  small,
  tables,
  garbage,
  lookupGarbage,
];
