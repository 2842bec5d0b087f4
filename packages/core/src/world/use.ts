import { unsieved } from '../query/spec.js';
import { callable } from '../schema/definition.js';
import type { Entity } from '../schema/entity.js';
import { ColonnadeError, show } from '../schema/error.js';
import type { Layout } from '../schema/layout.js';
import type { Lookup, UseSpec } from '../system/uses.js';
import type { Engine } from './engine.js';
import { guardedResource } from './resource-view.js';
import type { World } from './types.js';
import { WorldQuery } from './world-query.js';

/** A lookup between steps. It gives copies, since any call can move a row from under a view. */
export function worldLookup(world: World, layout: Layout): Lookup<object> {
  const component = callable(layout, layout);
  return {
    get: (entity: Entity) => world.get(entity, component),
    has: (entity: Entity) => world.has(entity, component),
  };
}

function onlyReads(use: UseSpec): boolean {
  if (use.use === 'reduction') return false;
  if (use.use === 'query') return !use.spec.terms.some(({ writes }) => writes);
  return !use.writes && !(use.use === 'custom' && use.within?.[0].terms.some(({ writes }) => writes));
}

/** What `world.use` returns. `idle` gives the engine, or throws if the world cannot be touched now. */
export function openUse(world: World, idle: (caller: string) => Engine, use: UseSpec): unknown {
  const refuse = (what: string): never => {
    throw new ColonnadeError('BAD_ARGUMENT', `world.use takes a read-only entry of "uses", ${what}.`);
  };
  if (typeof use?.use !== 'string') refuse(`such as nearby(…) or single(…), not ${show(use)}`);
  if (!onlyReads(use)) refuse('and this one writes. Declare read(…), or use it in a system');
  if (use.use === 'custom')
    return use.open ? use.open(world as never) : refuse(`and only a system has its own ${use.through}`);
  if (use.use === 'query') {
    const query = new WorldQuery(idle, unsieved('world.use', use.spec));
    return use.wrap?.(query) ?? query;
  }
  if (use.use === 'lookup') return worldLookup(world, use.layout);
  if (use.layout.kind !== 'resource') refuse(`and ${use.layout.name} is a component. Wrap it in lookup(…)`);
  return guardedResource(idle, use.layout, undefined, false);
}
