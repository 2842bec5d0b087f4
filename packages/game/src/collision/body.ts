import { type Entity, noEntity } from '../../../core/src/index.js';
import { hypot } from '../math/vector.js';
import { Shape } from '../spatial/shape.js';
import type { ColliderValue } from './place.js';

/** A body's record: the places of its f64. Those from `x` to `kickY` are what pushes change. */
export const BODY = {
  x: 0,
  y: 1,
  fast: 2,
  pushX: 3,
  pushY: 4,
  kickX: 5,
  kickY: 6,
  startX: 7,
  startY: 8,
  radius: 9,
  halfWidth: 10,
  halfHeight: 11,
  cos: 12,
  sin: 13,
  velocityX: 14,
  velocityY: 15,
  entity: 16,
  kind: 17,
  layers: 18,
  mask: 19,
  /** The index of its nearest ancestor that is a body, or -1. */
  carrier: 20,
  /** The radius of its circle in the index: its reach before any push, and the margin. */
  range: 21,
  size: 22,
} as const;

const KINDS = ['solid', 'static', 'sensor'] as const;

/** One collider, in the world's axes. A run keeps each as a record that any thread can read, and loads it to work on it. */
export class Body {
  index = 0;
  entity: Entity = noEntity;
  kind: ColliderValue['kind'] = 'solid';
  layers = 0;
  mask = 0;
  /** Where it is now, which pushes change. */
  readonly shape = new Shape();
  /** Where its velocity says that it was at the start of the frame. */
  readonly start = new Shape();
  velocityX = 0;
  velocityY = 0;
  /** Whether it has moved, or been pushed, far enough to have jumped over something. */
  fast = false;
  pushX = 0;
  pushY = 0;
  /** The change of velocity that its pushes come with. */
  kickX = 0;
  kickY = 0;

  /** Writes the record of a body whose entity, kind, layers, mask, shape and velocity are set. */
  begin(records: Float64Array, index: number, dt: number, margin: number): void {
    const { shape, start } = this;
    const at = index * BODY.size;
    this.index = index;
    start.x = shape.x - this.velocityX * dt;
    start.y = shape.y - this.velocityY * dt;
    this.fast = this.step > this.halfThickness;
    this.pushX = this.pushY = this.kickX = this.kickY = 0;
    this.store(records);
    records[at + BODY.startX] = start.x;
    records[at + BODY.startY] = start.y;
    records[at + BODY.radius] = shape.radius;
    records[at + BODY.halfWidth] = shape.halfWidth;
    records[at + BODY.halfHeight] = shape.halfHeight;
    records[at + BODY.cos] = shape.cos;
    records[at + BODY.sin] = shape.sin;
    records[at + BODY.velocityX] = this.velocityX;
    records[at + BODY.velocityY] = this.velocityY;
    records[at + BODY.entity] = this.entity;
    records[at + BODY.layers] = this.layers;
    records[at + BODY.mask] = this.mask;
    records[at + BODY.kind] = KINDS.indexOf(this.kind);
    records[at + BODY.carrier] = -1;
    records[at + BODY.range] = this.reach + margin;
  }

  load(records: Float64Array, index: number): this {
    const { shape, start } = this;
    const at = index * BODY.size;
    this.index = index;
    shape.x = records[at + BODY.x];
    shape.y = records[at + BODY.y];
    start.x = records[at + BODY.startX];
    start.y = records[at + BODY.startY];
    shape.radius = start.radius = records[at + BODY.radius];
    shape.halfWidth = start.halfWidth = records[at + BODY.halfWidth];
    shape.halfHeight = start.halfHeight = records[at + BODY.halfHeight];
    shape.cos = start.cos = records[at + BODY.cos];
    shape.sin = start.sin = records[at + BODY.sin];
    this.pushX = records[at + BODY.pushX];
    this.pushY = records[at + BODY.pushY];
    this.kickX = records[at + BODY.kickX];
    this.kickY = records[at + BODY.kickY];
    this.velocityX = records[at + BODY.velocityX];
    this.velocityY = records[at + BODY.velocityY];
    this.fast = records[at + BODY.fast] !== 0;
    this.entity = records[at + BODY.entity] as Entity;
    this.kind = KINDS[records[at + BODY.kind] | 0];
    this.layers = records[at + BODY.layers] | 0;
    this.mask = records[at + BODY.mask] | 0;
    return this;
  }

  /** Writes back what pushes change. */
  store(records: Float64Array): void {
    const at = this.index * BODY.size;
    records[at + BODY.x] = this.shape.x;
    records[at + BODY.y] = this.shape.y;
    records[at + BODY.fast] = this.fast ? 1 : 0;
    records[at + BODY.pushX] = this.pushX;
    records[at + BODY.pushY] = this.pushY;
    records[at + BODY.kickX] = this.kickX;
    records[at + BODY.kickY] = this.kickY;
  }

  /** The radius, about where it is now, that holds it all through the frame. */
  get reach(): number {
    const { shape } = this;
    return shape.radius + hypot(shape.halfWidth, shape.halfHeight) + this.step;
  }

  /** Whether pushes have put it on a path along which it has yet to be tested. */
  get deflected(): boolean {
    return this.fast && this.pushed;
  }

  get pushed(): boolean {
    return this.pushX !== 0 || this.pushY !== 0;
  }

  get halfThickness(): number {
    return this.shape.radius + Math.min(this.shape.halfWidth, this.shape.halfHeight);
  }

  private get step(): number {
    return hypot(this.shape.x - this.start.x, this.shape.y - this.start.y);
  }

  /** Whether `other` is a part of this solid. If it pushed, it would be carried along and push again for ever. */
  private holds(other: Body, records: Float64Array): boolean {
    if (this.kind !== 'solid' || other.kind === 'sensor') return false;
    let { index } = other;
    while (index >= 0 && index !== this.index) index = records[index * BODY.size + BODY.carrier] | 0;
    return index >= 0;
  }

  /** Given that its own mask sees `other`, whether the two can meet. */
  heeds(other: Body, records: Float64Array): boolean {
    if (other.index === this.index || (other.mask & this.layers) === 0) return false;
    return !(
      (this.kind === 'static' && other.kind === 'static') ||
      this.holds(other, records) ||
      other.holds(this, records)
    );
  }

  push(normalX: number, normalY: number, distance: number, speed: number): void {
    this.shape.x += normalX * distance;
    this.shape.y += normalY * distance;
    this.pushX += normalX * distance;
    this.pushY += normalY * distance;
    this.kickX += normalX * speed;
    this.kickY += normalY * speed;
    this.fast ||= this.step > this.halfThickness;
  }
}
