import { CIRCLE_FLOATS, type Grid, SHAPE_FLOATS } from './grid.js';

/** A shape in the world. A circle has only a radius, a rectangle only half sizes, and a segment only a half width. */
export class Shape {
  x = 0;
  y = 0;
  radius = 0;
  halfWidth = 0;
  halfHeight = 0;
  cos = 1;
  sin = 0;
}

/** How two shapes meet. The normal is the way for the first to leave the second. */
export class Meeting {
  x = 0;
  y = 0;
  normalX = 0;
  normalY = 0;
  /** Below zero when they are apart. */
  depth = 0;
  /** The share of a movement that was made before they touched. */
  time = 0;
}

export function clamp(value: number, half: number): number {
  return Math.max(-half, Math.min(value, half));
}

export function loadShape(grid: Grid, slot: number, shape: Shape): Shape {
  const { circles, shapes, plain } = grid;
  const at = slot * SHAPE_FLOATS;
  shape.x = circles[slot * CIRCLE_FLOATS];
  shape.y = circles[slot * CIRCLE_FLOATS + 1];
  shape.radius = plain ? circles[slot * CIRCLE_FLOATS + 2] : shapes[at];
  shape.halfWidth = plain ? 0 : shapes[at + 1];
  shape.halfHeight = plain ? 0 : shapes[at + 2];
  shape.cos = plain ? 1 : shapes[at + 3];
  shape.sin = plain ? 0 : shapes[at + 4];
  return shape;
}

/** Sets the normal from one in the shape's own axes. */
export function setNormal(out: Meeting, shape: Shape, along: number, across: number): void {
  out.normalX = along * shape.cos - across * shape.sin;
  out.normalY = along * shape.sin + across * shape.cos;
}

/** How a circle meets a shape, at the nearest point of the shape's outline. */
export function meetCircle(x: number, y: number, radius: number, shape: Shape, out: Meeting): void {
  const along = (x - shape.x) * shape.cos + (y - shape.y) * shape.sin;
  const across = (y - shape.y) * shape.cos - (x - shape.x) * shape.sin;
  const pastEnd = along - clamp(along, shape.halfWidth);
  const pastSide = across - clamp(across, shape.halfHeight);
  let distance = Math.sqrt(pastEnd * pastEnd + pastSide * pastSide);
  if (distance > 0) setNormal(out, shape, pastEnd / distance, pastSide / distance);
  else {
    const toEnd = shape.halfWidth - Math.abs(along);
    const toSide = shape.halfHeight - Math.abs(across);
    if (toEnd <= toSide) setNormal(out, shape, along < 0 ? -1 : 1, 0);
    else setNormal(out, shape, 0, across < 0 ? -1 : 1);
    distance = -Math.min(toEnd, toSide);
  }
  distance -= shape.radius;
  out.depth = radius - distance;
  out.x = x - out.normalX * distance;
  out.y = y - out.normalY * distance;
}
