import {
  array,
  type Entity,
  f32,
  f64,
  i32,
  type Outbox,
  type Resource,
  resource,
  type View,
} from '../../../core/src/index.js';
import type { Numbers } from '../spatial/grid.js';
import type { ContactFields } from './collider.js';
import { PAIR, type Pairs } from './pairs.js';

/**
 * The pairs that touched in the last run, in order of their handles.
 *
 *   parties  [ lesser handle | greater handle ]
 *   details  [ x | y | normalX | normalY | speed ], as the lesser sees them
 */
type ListFields = { count: typeof i32; parties: Numbers<Float64Array>; details: Numbers<Float32Array> };

const DETAILS = 5;

export function contactList(name: string, capacity: number): Resource<ListFields> {
  return resource(name, {
    count: i32,
    parties: array(f64, capacity * 2),
    details: array(f32, capacity * DETAILS),
  });
}

function tell(out: Outbox<ContactFields>, { parties, details }: View<ListFields>, place: number): void {
  const a = parties[place * 2] as Entity;
  const b = parties[place * 2 + 1] as Entity;
  const at = place * DETAILS;
  const x = details[at];
  const y = details[at + 1];
  const normalX = details[at + 2];
  const normalY = details[at + 3];
  const speed = details[at + 4];
  out.send({ other: b, x, y, normalX, normalY, speed }, { to: a, sender: b });
  out.send({ other: a, x, y, normalX: 0 - normalX, normalY: 0 - normalY, speed }, { to: b, sender: a });
}

/** Replaces the list with the pairs that are `touching`, and sends the difference. */
export function updateContacts(
  list: View<ListFields>,
  pairs: Pairs,
  touching: number[],
  began: Outbox<ContactFields>,
  ended: Outbox<ContactFields>,
): void {
  const { parties, details, count } = list;
  const { values } = pairs;
  const fresh: number[] = [];
  touching.sort(pairs.byHandles);
  for (let old = 0, now = 0; old < count || now < touching.length; ) {
    let order = old === count ? 1 : -1;
    if (old < count && now < touching.length) {
      const at = touching[now];
      order =
        parties[old * 2] - values[at + PAIR.entityA] || parties[old * 2 + 1] - values[at + PAIR.entityB];
    }
    if (order < 0) tell(ended, list, old);
    if (order > 0) fresh.push(now);
    if (order <= 0) old++;
    if (order >= 0) now++;
  }
  list.count = touching.length;
  for (let place = 0; place < touching.length; place++) {
    const at = touching[place];
    parties[place * 2] = values[at + PAIR.entityA];
    parties[place * 2 + 1] = values[at + PAIR.entityB];
    for (let i = 0; i < DETAILS; i++) details[place * DETAILS + i] = values[at + PAIR.details + i];
  }
  fresh.sort((p, q) => values[touching[p] + PAIR.time] - values[touching[q] + PAIR.time]);
  for (const place of fresh) tell(began, list, place);
}
