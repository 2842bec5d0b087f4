import { FROM, keyOf, type Links } from '../relations/links.js';
import type { Fields } from '../schema/definition.js';
import { entity as entityField, f64 } from '../schema/field.js';
import { locate, NOWHERE } from '../storage/entity-index.js';

/**
 * One timer is a list entry: these f64 words, and then the fields of its message.
 *
 *   [ after | every | times | id | to | fired | running | mark ]
 *
 * `mark` is the world's time at which a running timer started, and for any other the time that it has run.
 * A new one is thus one that has stopped after no time. The main thread writes them, while no task runs.
 */
export const TIMER = { after: 0, every: 1, times: 2, id: 3, to: 4, fired: 5, running: 6, mark: 7 } as const;

export function timerFields(): Fields {
  return Object.fromEntries(Object.keys(TIMER).map((name) => [name, name === 'to' ? entityField : f64]));
}

/** The f64 index of a timer's words. */
export function wordsOf(links: Links, entity: number, place: number): number {
  return links.fields(entity, place) >>> 3;
}

/** The world's time at which a running timer fires next. A product, since a running sum would drift. */
export function dueOf(words: Float64Array, at: number): number {
  return words[at + TIMER.mark] + delayOf(words, at);
}

function delayOf(words: Float64Array, at: number): number {
  return words[at + TIMER.after] + words[at + TIMER.fired] * words[at + TIMER.every];
}

/** Starts or stops a timer at the time `now`. */
export function setRunning(words: Float64Array, at: number, running: boolean, now: number): void {
  if (words[at + TIMER.running] === Number(running)) return;
  words[at + TIMER.running] = Number(running);
  words[at + TIMER.mark] = now - words[at + TIMER.mark];
}

/** Seconds from `now` until one timer fires, or below 0 if it is overdue. */
export function leftAt(words: Float64Array, at: number, now: number): number {
  const mark = words[at + TIMER.mark];
  return delayOf(words, at) - (words[at + TIMER.running] === 1 ? now - mark : mark);
}

/** Seconds from `now` until the first of an entity's timers fires, or the first with this id. On any thread. */
export function leftOf(
  links: Links,
  entity: number,
  id: number | undefined,
  now: number,
): number | undefined {
  if (locate(links.heap, entity) === NOWHERE) return undefined;
  const words = links.heap.f64;
  const record = links.record(keyOf(entity, FROM));
  let least = Infinity;
  for (let place = 0, start = links.start(record); place < links.length(record); place++) {
    if (links.heap.i32[start + place] === 0) continue;
    const at = links.fieldsAt(start, place) >>> 3;
    if (id !== undefined && words[at + TIMER.id] !== id) continue;
    least = Math.min(least, leftAt(words, at, now));
  }
  return least === Infinity ? undefined : Math.max(least, 0);
}
