import { componentLayout } from '../schema/definition.js';
import { ColonnadeError, show } from '../schema/error.js';
import type { Layout, Slot } from '../schema/layout.js';
import type { NearbyOptions } from './types.js';

export interface Axis {
  /** The field of the position. */
  readonly slot: Slot;
  /** The side of the periodic box, or 0 if space has no bounds. */
  readonly side: number;
  /** The radius, and a little for rounding: no neighbour lies further along the axis. */
  readonly reach: number;
  /** Cells a unit of length. It is 0 if the reach is half the side or more, so that all is one cell. */
  readonly scale: number;
}

/**
 * The geometry of a search. Its cells decide the order of neighbours, on which stored recordings depend: by image of
 * the box, then by cell along z, y and x, and within a cell in the order of a query.
 */
export interface Space {
  readonly at: Layout;
  readonly axes: readonly Axis[];
  /** That of positions and offsets. */
  readonly precision: 'f32' | 'f64';
  /** The greatest `distanceSquared` of a neighbour. */
  readonly limit: number;
  /** Spaces with the same text are alike. */
  readonly text: string;
}

/** Cells further out are counted as this one. Up to here, rounding moves a place by a small part of a cell. */
export const LAST_CELL = 2 ** 48;
/** Cells along x lie end to end in memory, so thin ones spare a search candidates, and cost it no more ranges. */
const CELLS_A_REACH = [4, 1, 1];

/** `rounding` is a few units in the last place. The square of `largest`, and of its inverse, is a normal number. */
const PRECISIONS = {
  f32: { round: Math.fround, rounding: 2 ** -21, largest: 1e15 },
  f64: { round: Number, rounding: 2 ** -49, largest: 1e150 },
} as const;

function invalid(message: string): ColonnadeError {
  return new ColonnadeError('BAD_DEFINITION', message);
}

function positionSlots(at: Layout): Slot[] {
  return (at.slotsByName.has('z') ? ['x', 'y', 'z'] : ['x', 'y']).map((name) => {
    const slot = at.slotsByName.get(name);
    if (slot?.kind === 'number') return slot;
    throw invalid(
      `"at" of nearby needs the number fields x, y and, for 3D, z, and ${at.name}.${name} is not one.`,
    );
  });
}

/** Checks the options of `nearby`. */
export function spaceOf(options: NearbyOptions): Space {
  const at = componentLayout('"at" of nearby', options.at);
  const slots = positionSlots(at);
  const precision = slots.every(({ storage }) => storage === 'f32') ? 'f32' : 'f64';
  const { round, rounding, largest } = PRECISIONS[precision];
  const checkLength = (what: string, value: unknown): number => {
    if (typeof value === 'number' && value >= 1 / largest && value <= largest) return round(value);
    const wanted = `a number above 0, from ${(1 / largest).toExponential(0)} to ${largest.toExponential(0)}`;
    throw invalid(`${what} of nearby must be ${wanted}, not ${show(value)}.`);
  };
  const radius = checkLength('"radius"', options.radius);
  const { wrap } = options;
  if (wrap !== undefined && !(Array.isArray(wrap) && wrap.length === slots.length)) {
    throw invalid(
      `"wrap" of nearby must be an array of ${slots.length} sides, one for each axis of ${at.name}, not ${show(wrap)}.`,
    );
  }
  const axes = slots.map((slot, index): Axis => {
    const side = wrap === undefined ? 0 : checkLength('Each side in "wrap"', wrap[index]);
    const reach = radius + (radius + side) * rounding;
    return { slot, side, reach, scale: side > 0 && reach * 2 >= side ? 0 : CELLS_A_REACH[index] / reach };
  });
  const text = JSON.stringify([at.name, radius, axes.map(({ side, slot }) => [side, slot.storage])]);
  return { at, axes, precision, limit: round(radius * radius), text };
}

/** A finite coordinate in the precision of the space, and within its box. It is never -0. */
export function inBox(value: number, side: number, single: boolean): number {
  const given = (single ? Math.fround(value) : value) + 0;
  if (side === 0 || (given >= 0 && given < side)) return given;
  const rest = given % side;
  const inside = rest < 0 ? rest + side : rest + 0;
  const rounded = single ? Math.fround(inside) : inside;
  return rounded >= side ? 0 : rounded;
}

/** The low 32 bits of a coordinate's cell. The cell never falls as the coordinate rises. */
export function cellOf(value: number, scale: number): number {
  return Math.floor(Math.min(Math.max(value * scale, -LAST_CELL), LAST_CELL)) | 0;
}
