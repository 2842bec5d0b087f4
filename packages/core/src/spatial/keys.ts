import { cellOf, type Space } from './space.js';

/**
 * How cells map to the keys by which a grid is sorted: `(x + y * stepY + z * stepZ) & mask`.
 *
 * A periodic box that is well filled has a key for each cell. Any other space is wound round the keys, so memory
 * follows the entities and not their spread. Entities that share a key by chance fail the test of distance, so no
 * result depends on these numbers.
 */
export interface Keys {
  readonly mask: number;
  readonly stepY: number;
  readonly stepZ: number;
}

/** Rows whose searches start within this many keys of each other can make them together. */
export const KEYS_APART = 32;
/** The most cells that a search covers along x, and along each other axis. */
const WIDEST = KEYS_APART + 10;
const STRIPS = 4;
const MOST_KEYS = 2 ** 28;

/** Steps of these parts of the keys spread strips evenly: the golden ratio's for a plane, the plastic one's for space. */
const WINDINGS = [
  [0.6180339887498949, 0],
  [0.7548776662466927, 0.5698402909980532],
];

function powerOfTwoFrom(least: number): number {
  return Math.min(MOST_KEYS, 2 ** (32 - Math.clz32(Math.ceil(least) - 1)));
}

/** Whether the strips of one search have no key in common, so that it meets no entity twice. */
function keepsStripsApart({ mask, stepY, stepZ }: Keys): boolean {
  for (let z = 0; z < (stepZ === 0 ? 1 : STRIPS); z++) {
    for (let y = z === 0 ? 1 : 1 - STRIPS; y < STRIPS; y++) {
      if (((y * stepY + z * stepZ + WIDEST) & mask) < 2 * WIDEST) return false;
    }
  }
  return true;
}

export function keysFor({ axes }: Space, entities: number): Keys {
  const [x, y, z = 1] = axes.map(({ side, scale }, index) =>
    side === 0 || side * scale > MOST_KEYS
      ? Infinity
      : Math.max(cellOf(side, scale) + 1, index === 0 ? WIDEST : STRIPS),
  );
  if (x * y * z <= Math.min(MOST_KEYS, Math.max(entities * 4, 4096)))
    return { mask: powerOfTwoFrom(x * y * z) - 1, stepY: x, stepZ: x * y };
  for (let size = powerOfTwoFrom(Math.max(entities * 1.5, 512)); ; size *= 2) {
    const [stepY, stepZ] = WINDINGS[axes.length - 2].map((part) => Math.round(size * part));
    const keys = { mask: size - 1, stepY, stepZ };
    if (keepsStripsApart(keys)) return keys;
  }
}
