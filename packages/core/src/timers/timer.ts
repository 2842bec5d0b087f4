import { HEADER } from '../memory/header.js';
import { carrierLayout } from '../relations/carrier.js';
import { Links } from '../relations/links.js';
import { listOf, listTag } from '../relations/lists.js';
import type { Fields } from '../schema/definition.js';
import type { Entity } from '../schema/entity.js';
import { ColonnadeError, checkOptions, show } from '../schema/error.js';
import type { Field } from '../schema/field.js';
import type { Layout, Stored } from '../schema/layout.js';
import { badValue, checkValues } from '../schema/value.js';
import { declared, type Use } from '../system/uses.js';
import type { Message } from '../world/message-types.js';
import type { AnyTimer, Timer, TimerOptions } from '../world/timer-types.js';
import type { World } from '../world/types.js';
import { leftOf, timerFields } from './countdown.js';
import { type Kind, kinds, Timers } from './timers.js';

/** The words of a new timer, in the order of `TIMER`. */
function checkTimer(name: string, { action }: Kind, options: TimerOptions): number[] {
  const known = ['after', 'id'];
  if (action !== 'destroy') known.push('every', 'times');
  if (typeof action === 'function') known.push('to');
  checkOptions('BAD_VALUE', `The timer ${name}`, options, known);
  const { every, after = every ?? 0, times, id = 0, to = 0 } = options;
  const demand = (holds: boolean, option: keyof TimerOptions, wanted: string): void => {
    if (!holds) throw badValue(`"${option}" of the timer ${name}`, wanted, options[option]);
  };
  demand(every === undefined || (Number.isFinite(every) && every > 0), 'every', 'a finite time above 0');
  demand(Number.isFinite(after) && after >= 0, 'after', 'a finite time of 0 or more');
  demand(
    times === undefined || (Number.isSafeInteger(times) && times > 0),
    'times',
    'a whole number above 0',
  );
  demand(times === undefined || every !== undefined, 'times', 'left out unless there is an "every"');
  demand(Number.isSafeInteger(id), 'id', 'a whole number');
  demand(Number.isSafeInteger(to), 'to', 'an entity');
  return [after, every ?? 0, every === undefined ? 1 : (times ?? 0), id, to, 0, 0, 0];
}

function checkCarried(name: string, message: Layout | undefined, values: unknown): readonly Stored[] {
  if (values === undefined) return message?.defaults ?? [];
  if (message !== undefined) return checkValues(message, values);
  throw new ColonnadeError('BAD_VALUE', `The timer ${name} sends no message, so it takes no values.`);
}

/**
 * Defines a kind of timer. When one fires it sends the message `action`, or destroys its entity. With no
 * action it only runs out, which suits a cooldown.
 */
export function timer<Name extends string, F extends Fields = Record<never, Field>>(
  name: Name,
  action?: Message<F> | 'destroy',
): Timer<F, Name> {
  const tag = listTag(name).extend([Timers]);
  const message =
    typeof action === 'function' && action.layout?.kind === 'message' ? action.layout : undefined;
  if (message === undefined && action !== undefined && action !== 'destroy') {
    throw new ColonnadeError(
      'BAD_DEFINITION',
      `The timer ${name} takes a kind of message, 'destroy' or nothing, not ${show(action)}.`,
    );
  }
  const entry = carrierLayout(tag, `${name}[]`, timerFields(), message, { key: ['id'] });
  entry.extend([Timers], { sends: message?.name, destroys: action === 'destroy' });
  tag.entries.push(entry);
  const kind: Kind = { entry, action };
  kinds.set(tag, kind).set(entry, kind);
  // The computed key names the function.
  const makePart = {
    [name]: (options: TimerOptions, values?: unknown): object => ({
      layout: entry,
      values: [...checkTimer(name, kind, options), ...checkCarried(name, message, values)],
    }),
  }[name];
  const leftIn: AnyTimer['leftIn'] = (engine, entity, id) =>
    leftOf(listOf(engine, entry).pool, entity, id, engine.clock.time);
  return Object.assign(makePart, { layout: tag, values: tag.defaults, leftIn }) as unknown as Timer<F, Name>;
}

/** Gives a system a function like `world.timeLeft`, for one kind of timer. It counts from the frame's start. */
export function timeLeft(of: AnyTimer): Use<(entity: Entity, id?: number) => number | undefined> {
  const layout = kinds.get(of?.layout)?.entry;
  if (layout === undefined) {
    throw new ColonnadeError('BAD_DEFINITION', `timeLeft takes the result of timer(…), not ${show(of)}.`);
  }
  return declared({
    use: 'custom',
    through: 'timer',
    layout,
    writes: false,
    open: (world: World) => (entity: Entity, id?: number) => world.timeLeft(entity, of, id),
    place: (engine) => listOf(engine, layout).pool.head,
    provide({ heap }, head) {
      const links = new Links(heap, head, layout);
      return {
        value: (entity: Entity, id?: number) => leftOf(links, entity, id, heap.f64[HEADER.time >> 3]),
      };
    },
  });
}
