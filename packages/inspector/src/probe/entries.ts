import type { List } from '../../../core/src/relations/list.js';
import { Lists } from '../../../core/src/relations/lists.js';
import { ports } from '../../../core/src/signals/wires.js';
import { leftAt, TIMER, wordsOf } from '../../../core/src/timers/countdown.js';
import { kinds } from '../../../core/src/timers/timers.js';
import type { Engine } from '../../../core/src/world/engine.js';
import type { EntryList, FieldValue } from '../protocol.js';
import { fieldAt } from './fields.js';

const MOST_ENTRIES = 50;

function word(name: string, value: string): FieldValue {
  return { name, type: 'string', value, editable: false };
}

/** A timer's own words give way to the time that it has left, and to those options that it was given. */
function timerOf({ clock }: Engine, { pool, layout }: List, at: number, fields: FieldValue[]): FieldValue[] {
  const left = Math.max(leftAt(pool.heap.f64, at, clock.time), 0);
  const seconds = (value: number): string => `${Number(value.toFixed(3))} s`;
  const every = fields[TIMER.every].value as number;
  const options = every === 0 ? [TIMER.id, TIMER.to] : [TIMER.fired, TIMER.times, TIMER.id, TIMER.to];
  const { sends, destroys } = layout.traits;
  return [
    word('left', seconds(left)),
    ...(every === 0 ? [] : [word('every', seconds(every))]),
    ...options.map((index) => fields[index]).filter(({ value }) => value !== 0),
    ...(destroys ? [word('action', 'destroy')] : []),
    ...(typeof sends === 'string' ? [word('sends', sends)] : []),
    ...fields.slice(Object.keys(TIMER).length),
  ];
}

/** A wire holds only a digest of its output, whose name the world learns when it meets that signal. */
function wireOf({ store }: Engine, input: string, [target, key, ...carried]: FieldValue[]): FieldValue[] {
  const output = store.registry.layouts.map((one) => ports.get(one)).find((port) => port?.key === key.value);
  return [word('output', output?.message.name ?? '?'), target, word('input', input), ...carried];
}

function entryOf(engine: Engine, list: List, entity: number, place: number): FieldValue[] {
  const { layout, pool } = list;
  const fields = layout.slots.map((slot) => ({
    ...fieldAt(engine.store, slot, list.cell(entity, place, slot)),
    editable: false,
  }));
  if (kinds.has(layout)) return timerOf(engine, list, wordsOf(pool, entity, place), fields);
  const port = ports.get(layout);
  return port === undefined ? fields : wireOf(engine, port.message.name, fields);
}

/** The timers, links or wires that a live entity's component stands for, if it is such a tag. */
export function entriesOf(engine: Engine, entity: number, component: number): EntryList | undefined {
  if (!engine.store.registry.layouts[component].traits.list) return undefined;
  const first: FieldValue[][] = [];
  let total = 0;
  for (const list of engine.extensions.of(Lists).all) {
    if (list.marker !== component) continue;
    for (const place of list.pool.places(entity))
      if (total++ < MOST_ENTRIES) first.push(entryOf(engine, list, entity, place));
  }
  return { total, first };
}
