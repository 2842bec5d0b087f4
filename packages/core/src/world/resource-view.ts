import { readCell, writeCell } from '../memory/cells.js';
import { refuseWrite } from '../query/row-accessors.js';
import { showFields } from '../query/show-fields.js';
import type { Layout } from '../schema/layout.js';
import { checkValue, strayPending } from '../schema/value.js';
import type { Engine } from './engine.js';

/** What `world.resource` returns: live fields that check their values, and that the world is idle. */
export function guardedResource(
  idle: (caller: string) => Engine,
  layout: Layout,
  address = idle('resource').resources.addressOf(layout),
  writes = true,
): object {
  const view = {};
  for (const slot of layout.slots) {
    Object.defineProperty(view, slot.name, {
      enumerable: true,
      get: () => readCell(idle('resource').store.heap, slot, address + slot.offset),
      set: (value: unknown) => {
        if (slot.fixed || !writes) refuseWrite(() => layout, slot)();
        const { store, backlog } = idle('resource');
        if (slot.codec !== undefined) {
          slot.codec.replace(store.heap, layout, slot, address + slot.offset, value);
          backlog.settle();
          return;
        }
        const stored = checkValue(layout, slot, value);
        if (slot.kind === 'entity' && (stored as number) < 0)
          throw strayPending(`${layout.name}.${slot.name}`);
        writeCell(store.heap, slot, address + slot.offset, stored);
      },
    });
  }
  return Object.preventExtensions(showFields(view));
}
