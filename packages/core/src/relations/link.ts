import { wrongArgument } from '../schema/definition.js';
import { ColonnadeError } from '../schema/error.js';
import type { Engine } from '../world/engine.js';
import { guardOf } from '../world/guard.js';
import type { AnyRelation } from '../world/relation-types.js';
import type { World } from '../world/types.js';
import { Linker, linkEach } from './linker.js';
import type { List } from './list.js';
import { listOf } from './lists.js';
import { linksLayoutOf } from './relation.js';

type Handles = ArrayLike<number>;

function checkArrays(sources: Handles, targets: Handles): void {
  for (const [name, given] of Object.entries({ sources, targets })) {
    if (!Array.isArray(given) && !(ArrayBuffer.isView(given) && 'length' in given))
      throw wrongArgument('link', `its ${name} as an array or typed array of entities`, given);
  }
  if (sources.length === targets.length) return;
  throw new ColonnadeError(
    'BAD_ARGUMENT',
    `link was given ${sources.length} sources and ${targets.length} targets, so index ${Math.min(sources.length, targets.length)} has only one end. Give as many of each.`,
  );
}

/** Refuses the first handle that is neither alive nor, in a hook or loop, about to be. */
function checkHandles({ editor, backlog }: Engine, sources: Handles, targets: Handles): void {
  const check = (name: string, handles: Handles, i: number): void => {
    if (editor.isAlive(handles[i]) || (backlog.holding && backlog.delayed.has(handles[i]))) return;
    if (handles[i] === 0)
      throw new ColonnadeError('BAD_ARGUMENT', `link, at ${name}[${i}], takes an entity, not noEntity.`);
    editor.locateLive(`link, at ${name}[${i}],`, handles[i]);
  };
  for (let i = 0; i < sources.length; i++) {
    check('sources', sources, i);
    check('targets', targets, i);
  }
}

/** Returns false, with nothing changed, unless every handle is alive. */
function linkLive(engine: Engine, list: List, sourceHandles: Handles, targetHandles: Handles): boolean {
  const sources = engine.store.entities.slotsOf(sourceHandles);
  const targets = sources && engine.store.entities.slotsOf(targetHandles);
  if (sources === undefined || targets === undefined) return false;
  new Linker(engine, list, { sources, targets, slots: engine.store.entities.slots }).run();
  return true;
}

function linkLater(engine: Engine, list: List, sources: Float64Array, targets: Float64Array): void {
  const { backlog } = engine;
  for (const source of sources) {
    backlog.claim(source, list.layout);
    backlog.delayed.add(source);
  }
  backlog.wait(() => linkLive(engine, list, sources, targets) || linkEach(engine, list, sources, targets));
}

/**
 * Links each of `sources` to the entity at the same index of `targets`. The result is that of calling `world.add` for
 * each pair in turn, far sooner. If any pair is refused, none is added.
 */
export function link(
  world: World,
  relation: AnyRelation,
  sources: ArrayLike<number>,
  targets: ArrayLike<number>,
): void {
  const engine = guardOf('link', world).idle('link');
  const layout = linksLayoutOf(relation?.layout);
  if (layout === undefined || typeof relation !== 'function')
    throw wrongArgument('link', 'a relation', relation);
  checkArrays(sources, targets);
  if (sources.length === 0) return;
  const list = listOf(engine, layout);
  if (engine.backlog.holding) {
    checkHandles(engine, sources, targets);
    linkLater(engine, list, Float64Array.from(sources), Float64Array.from(targets));
  } else
    engine.editor.whenFree(
      () => linkLive(engine, list, sources, targets) || checkHandles(engine, sources, targets),
    );
}
