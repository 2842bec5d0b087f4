import type { Fields } from '../schema/definition.js';
import { Layout, type Stored } from '../schema/layout.js';
import type { List, ListTraits } from './list.js';
import { Lists } from './lists.js';

/** The layout of entries under `tag` that hold their `own` fields, and then those of a message to send. */
export function carrierLayout(
  tag: Layout,
  name: string,
  own: Fields,
  message: Layout | undefined,
  traits: ListTraits,
): Layout {
  const first = Object.entries(own).map(([fieldName, field]) => ({ ...field, name: fieldName }));
  const carried = message?.slots.map((slot) => ({ ...slot, name: `${message.name}.${slot.name}` })) ?? [];
  const layout = new Layout('entry', name, [...first, ...carried]);
  layout.defaults = [...first.map(() => 0), ...(message?.defaults ?? [])];
  layout.owner = tag;
  return layout.extend([Lists, ...(message?.extensions ?? [])], traits);
}

/** The values of the message that an entry carries. */
export function carriedBy(list: List, source: number, place: number, message: Layout): Stored[] {
  const { slots } = list.layout;
  return message.slots.map(({ index }) =>
    list.read(source, place, slots[slots.length - message.slots.length + index]),
  );
}
