import { Mail } from '../../../core/src/messages/mail.js';
import { UNHEARD } from '../../../core/src/messages/sections.js';
import { Id } from '../../../core/src/organising/id.js';
import { ID_LIMIT, Ids } from '../../../core/src/organising/ids.js';
import type { List, ListTraits } from '../../../core/src/relations/list.js';
import { reserveSection } from '../../../core/src/relations/list-section.js';
import { Lists } from '../../../core/src/relations/lists.js';
import type { Layout } from '../../../core/src/schema/layout.js';
import type { Store } from '../../../core/src/storage/store.js';
import type { Engine } from '../../../core/src/world/engine.js';
import type { Section } from '../../../core/src/world/extensions.js';
import { targetsFirst } from './link-order.js';
import { CONVERT, corrupt, mismatch } from './refusals.js';
import { isHandle, type Rows } from './tables.js';

type Places = ReadonlyMap<number, readonly [Rows, number]>;

function placesOf(all: readonly Rows[]): Places {
  const places = new Map<number, [Rows, number]>();
  for (const rows of all) for (const [row, handle] of rows.handles.entries()) places.set(handle, [rows, row]);
  return places;
}

function checkList(layout: Layout, { rows, columns }: Section, places: Places, isWhole: boolean): void {
  const [sources, targets, ranks] = columns as Float64Array[];
  const traits = layout.traits as ListTraits;
  const field = layout.slotsByName.get(traits.target as string)?.index;
  for (let row = 0; row < rows; row++) {
    const [from, at] = places.get(sources[row]) ?? [];
    const cells = from?.components.get(layout.owner ?? layout);
    let target: unknown = 0;
    if (field !== undefined) target = layout.owner ? columns[3 + field][row] : cells?.[field][at as number];
    const isRanked = places.has(targets[row]) ? ranks[row] > 0 : ranks[row] === 0 || !isWhole;
    if (cells === undefined || target !== targets[row] || !isHandle(targets[row]) || !isRanked)
      throw corrupt(`a link of ${layout.name} from entity ${sources[row]} disagrees with the entities`);
  }
  if (!layout.owner && new Set(sources).size < rows)
    throw corrupt(`an entity has two links of ${layout.name}`);
  if (traits.acyclic && !targetsFirst(sources, targets)) throw corrupt(`${layout.name} forms a loop`);
}

/** Refuses links and ids that the world's indexes could not hold. */
export function checkIndexed(
  { store }: Engine,
  all: readonly Rows[],
  sections: ReadonlyMap<string, Section>,
  isWhole: boolean,
): void {
  let places: Places | undefined;
  for (const layout of store.registry.layouts) {
    if (!layout.extensions.includes(Lists) || layout.slots.length === 0) continue;
    const section = sections.get(layout.name);
    const holders = all.reduce(
      (sum, rows) => sum + (rows.components.has(layout) ? rows.handles.length : 0),
      0,
    );
    if (!layout.owner && holders > 0 && section === undefined)
      throw mismatch(`${layout.name} was saved with no links, and is now a relation`, CONVERT);
    if (!layout.owner && holders !== (section?.rows ?? 0))
      throw corrupt(`an entity has no link for its ${layout.name}`);
    if (section === undefined) continue;
    if (section.layout.slots[0]?.name !== '@source')
      throw corrupt(`the section "${layout.name}" holds no links`);
    places ??= placesOf(all);
    checkList(layout, section, places, isWhole);
  }
  const ids = all.flatMap(({ components }) =>
    Array.from((components.get(Id.layout)?.[0] ?? []) as ArrayLike<number>),
  );
  if (new Set(ids).size < ids.length || !ids.every((id) => Number.isInteger(id) && id > 0 && id < ID_LIMIT))
    throw corrupt('an Id is out of range, or on two entities');
}

/**
 * Extensions allocate as they load, when it is too late to refuse, so they take their room first. What they hold
 * counts towards it, unless the rows are `added` to the world's own.
 */
export function reserveIndexes(
  { store, extensions }: Engine,
  all: readonly Rows[],
  sections: ReadonlyMap<string, Section>,
  added = false,
): void {
  const ids = all.reduce((sum, rows) => sum + (rows.components.has(Id.layout) ? rows.handles.length : 0), 0);
  if (ids > 0) {
    const { index } = extensions.of(Ids);
    index.reserve(added ? ids : ids - index.count);
  }
  let renamed: Map<number, number> | undefined;
  const handleOf = (saved: number): number => {
    renamed ??= upcomingHandles(store, all);
    return renamed.get(saved) ?? 0;
  };
  for (const layout of store.registry.layouts) {
    const name = `messages of ${layout.name}`;
    // Those that only listeners await pass through the queue one at a time.
    const letters = sections.get(name)?.rows || Number(sections.has(UNHEARD + name));
    if (layout.kind === 'message' && letters > 0) {
      const queue = extensions.of(Mail).queueOf(layout);
      queue.reserve(queue.kept, Math.max(0, letters - queue.kept));
    }
    const links = layout.extensions.includes(Lists) ? sections.get(layout.name) : undefined;
    if (links === undefined) continue;
    const list = extensions.of(Lists).of(layout) as List;
    const [sources, targets, ranks] = links.columns as Float64Array[];
    if (added) reserveSection(list, [sources.map(handleOf), targets.map(handleOf), ranks]);
    else reserveSection(list, [sources, targets, ranks], 'afresh');
  }
}

/** The handles that the rows will get if they are spawned in order, by those that they were saved with. */
function upcomingHandles({ entities }: Store, all: readonly Rows[]): Map<number, number> {
  const saved = all.flatMap(({ handles }) => Array.from(handles));
  return new Map(entities.upcoming(saved.length).map((handle, i) => [saved[i], handle]));
}
