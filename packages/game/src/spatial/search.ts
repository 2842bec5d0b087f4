import { ColonnadeError, type Entity, noEntity } from '../../../core/src/index.js';
import { CIRCLE_FLOATS, type Circles, type Grid, SHAPE_FLOATS } from './grid.js';
import { Meeting, Shape } from './shape.js';

/** Where a search met an entity's outline. Make one, and pass it to any number of searches. */
export class SpatialHit {
  x = 0;
  y = 0;
  /** The unit vector out of the outline. */
  normalX = 0;
  normalY = 0;
  /** From the search's start. For `findNearest` it is below zero inside the entity. */
  distance = 0;
}

// Scratch: every search writes these before it reads them.
export const shape = /* @__PURE__ */ new Shape();
export const meeting = /* @__PURE__ */ new Meeting();

/** The distance from a point to an entry's outline, below zero inside it. */
export function distanceTo(grid: Grid, slot: number, x: number, y: number): number {
  const { circles, shapes } = grid;
  const dx = x - circles[slot * CIRCLE_FLOATS];
  const dy = y - circles[slot * CIRCLE_FLOATS + 1];
  if (grid.plain) return Math.sqrt(dx * dx + dy * dy) - circles[slot * CIRCLE_FLOATS + 2];
  const at = slot * SHAPE_FLOATS;
  const pastEnd = Math.abs(dx * shapes[at + 3] + dy * shapes[at + 4]) - shapes[at + 1];
  const pastSide = Math.abs(dy * shapes[at + 3] - dx * shapes[at + 4]) - shapes[at + 2];
  const furthest = Math.max(pastEnd, pastSide);
  const pastCorner = pastEnd > 0 && pastSide > 0;
  return (pastCorner ? Math.sqrt(pastEnd * pastEnd + pastSide * pastSide) : furthest) - shapes[at];
}

/** Whether the circle that holds an entry comes within `range` of a point. */
export function mayReach(circles: Circles, slot: number, x: number, y: number, range: number): boolean {
  const dx = circles[slot * CIRCLE_FLOATS] - x;
  const dy = circles[slot * CIRCLE_FLOATS + 1] - y;
  const reach = range + circles[slot * CIRCLE_FLOATS + 2];
  // The slack keeps rounding from deciding a tie that the exact test should.
  return dx * dx + dy * dy <= reach * reach * 1.000001;
}

export function report(hit: SpatialHit, distance: number): void {
  hit.x = meeting.x;
  hit.y = meeting.y;
  hit.normalX = meeting.normalX;
  hit.normalY = meeting.normalY;
  hit.distance = distance;
}

export function entityAt(grid: Grid, slot: number): Entity {
  return slot < 0 ? noEntity : (grid.entities[slot] as Entity);
}

export function checkSearch(caller: string, x: number, y: number, range: number): void {
  if (Number.isFinite(x + y) && range >= 0) return;
  throw new ColonnadeError(
    'BAD_ARGUMENT',
    `${caller} needs a finite point and a range of 0 or more, not (${x}, ${y}) and ${range}.`,
  );
}
