import { Meeting } from '../spatial/shape.js';
import type { Body } from './body.js';
import { meet, sweep } from './meet.js';

/** Two bodies that may touch. `a` has the lesser handle. */
export class Pair extends Meeting {
  a!: Body;
  b!: Body;

  of(one: Body, other: Body): this {
    this.a = one.entity < other.entity ? one : other;
    this.b = one.entity < other.entity ? other : one;
    return this;
  }

  /** How fast they closed along the normal before any push, or 0 if they were parting. */
  get speed(): number {
    const { a, b } = this;
    return Math.max(
      0,
      (b.velocityX - a.velocityX) * this.normalX + (b.velocityY - a.velocityY) * this.normalY,
    );
  }

  get blocks(): boolean {
    return this.a.kind !== 'sensor' && this.b.kind !== 'sensor';
  }

  private get flat(): boolean {
    return this.a.halfThickness + this.b.halfThickness === 0;
  }

  get fast(): boolean {
    return this.a.fast || this.b.fast;
  }

  /** As `test`, with no margin for a sensor. */
  touches(margin: number): boolean {
    return this.test(this.blocks ? margin : 0);
  }

  /** Whether they touched on their way, or now are within `margin`. `depth` is what must be undone to part them. */
  test(margin: number): boolean {
    const { a, b } = this;
    if (this.fast) {
      const movedX = b.shape.x - b.start.x;
      const movedY = b.shape.y - b.start.y;
      const dx = a.shape.x - a.start.x - movedX;
      const dy = a.shape.y - a.start.y - movedY;
      // Segments can only graze, so one would slip through where two others join.
      if (sweep(a.start, dx, dy, b.start, this.flat ? 0 : margin, this)) {
        this.x += movedX * this.time;
        this.y += movedY * this.time;
        this.depth -= (dx * this.normalX + dy * this.normalY) * (1 - this.time);
        return true;
      }
    }
    meet(a.shape, b.shape, this);
    this.time = 1;
    return this.depth >= -margin;
  }

  /** Moves the solids apart, and stops them closing, by equal shares. */
  separate(margin: number): void {
    const { a, b, normalX, normalY } = this;
    // Two segments that lay on each other could not tell which side each had come from.
    const depth = this.depth + (this.flat ? margin / 2 : 0);
    if (depth <= 0) return;
    const share = a.kind === b.kind ? 0.5 : 1;
    const closingX = b.velocityX + b.kickX - a.velocityX - a.kickX;
    const closingY = b.velocityY + b.kickY - a.velocityY - a.kickY;
    const speed = Math.max(0, closingX * normalX + closingY * normalY);
    if (a.kind === 'solid') a.push(normalX, normalY, depth * share, speed * share);
    if (b.kind === 'solid') b.push(-normalX, -normalY, depth * share, speed * share);
  }

  /** For a pair that blocks: takes a solid that is still through a static back along its path, to where they met. Nothing is in the way of that. */
  holdBack(margin: number): void {
    const { a, b } = this;
    if (a.kind === b.kind || !this.test(margin) || this.depth <= margin) return;
    const solid = a.kind === 'solid' ? a : b;
    solid.push(solid.start.x - solid.shape.x, solid.start.y - solid.shape.y, 1 - this.time, 0);
  }
}
