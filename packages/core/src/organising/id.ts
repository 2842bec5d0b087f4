import { type Component, component } from '../schema/definition.js';
import type { Entity } from '../schema/entity.js';
import { type Fixed, f64, fixed } from '../schema/field.js';
import { declared, type Use } from '../system/uses.js';
import type { Engine } from '../world/engine.js';
import type { World } from '../world/types.js';
import { holderOf } from './id-index.js';
import { Ids } from './ids.js';

type IdComponent = Component<{ readonly value: Fixed<typeof f64> }, 'Id'>;

function defineId(): IdComponent {
  const id: IdComponent = component('Id', { value: fixed(f64) });
  id.layout.extend([Ids], { fresh: true });
  return id;
}

/** A number for an entity that holds across machines. `Id` alone makes a new one, and `Id({ value })` attaches another world's. */
export const Id: IdComponent = /* @__PURE__ */ defineId();

/** Gives a system the function from an id to the entity that has it. */
export function findById(): Use<(id: number) => Entity | undefined> {
  return declared({
    use: 'custom',
    through: 'findById',
    layout: Id.layout,
    writes: false,
    open: (world: World) => (id: number) => world.findById(id),
    place: (engine: Engine) => engine.extensions.of(Ids).index.head,
    provide: ({ heap }, head) => ({ value: (id: number) => holderOf(heap, head, id) || undefined }),
  });
}
