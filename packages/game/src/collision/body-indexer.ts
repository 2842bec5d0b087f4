import type { View } from '../../../core/src/index.js';
import { type IndexFields, SHAPE_FLOATS } from '../spatial/grid.js';
import { rebuild } from '../spatial/rebuild.js';
import { BODY } from './body.js';

function columnsFor(
  room: number,
): Record<'x' | 'y', Float32Array> & Record<'entities' | 'radius' | 'layers', Float64Array> {
  const [x, y] = [new Float32Array(room), new Float32Array(room)];
  return {
    x,
    y,
    entities: new Float64Array(room),
    radius: new Float64Array(room),
    layers: new Float64Array(room),
  };
}

/** Puts bodies in the index of colliders. */
export class BodyIndexer {
  private columns = columnsFor(0);
  private slots = new Int32Array(0);

  constructor(
    private readonly name: string,
    private readonly cellSize: number,
  ) {}

  /** Returns the slot of each body. */
  index(view: View<IndexFields>, bodies: Float64Array): Int32Array {
    const count = bodies.length / BODY.size;
    if (this.slots.length < count)
      [this.columns, this.slots] = [columnsFor(count * 2), new Int32Array(count * 2)];
    const { columns, slots } = this;
    const { x, y, entities, radius, layers } = columns;
    for (let i = 0, at = 0; i < count; i++, at += BODY.size) {
      x[i] = bodies[at + BODY.x];
      y[i] = bodies[at + BODY.y];
      entities[i] = bodies[at + BODY.entity];
      radius[i] = bodies[at + BODY.range];
      layers[i] = bodies[at + BODY.layers];
    }
    const { shapes } = rebuild(this.name, view, this.cellSize, [{ ...columns, slots, count }]);
    // A record has a shape's numbers in the grid's order.
    for (let i = 0, at = BODY.radius; i < count; i++, at += BODY.size)
      for (let k = 0, to = slots[i] * SHAPE_FLOATS; k < SHAPE_FLOATS; k++) shapes[to + k] = bodies[at + k];
    return slots.subarray(0, count);
  }
}
