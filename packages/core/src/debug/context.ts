import type { QuerySpec } from '../query/spec.js';
import type { Part } from '../schema/definition.js';
import type { Layout } from '../schema/layout.js';
import type { UseSpec } from '../system/uses.js';
import { refusesNaN } from './cells.js';
import type { Views } from './views.js';
import type { Subject, Watch } from './watch.js';

type Call = (...args: never[]) => unknown;
type Fields = Record<string, unknown>;
type Visitor = (...rows: object[]) => unknown;

/** `target`, with some of its methods replaced. Each replacement is given the method that it replaces. */
function intercept(target: object, methods: Record<PropertyKey, (method: Call) => Call>): object {
  return new Proxy(target, {
    get(_, key): unknown {
      const value = Reflect.get(target, key);
      if (typeof value !== 'function') return value;
      return Object.hasOwn(methods, key) ? methods[key](value.bind(target)) : value.bind(target);
    },
  });
}

/** Notes one argument of a command, message or reduction, field by field. */
function noteArgument(watch: Watch, call: Subject, value: unknown): void {
  const { layout, values } = Object(value) as Partial<Part>;
  if (layout !== undefined && values !== undefined) {
    for (const slot of layout.slots) {
      const field = { ...call, name: `${layout.name}.${slot.name}` };
      const given = values[slot.index];
      for (const element of slot.kind === 'array' && typeof given === 'object'
        ? (given as number[])
        : [given]) {
        if (Number.isNaN(element) && refusesNaN(layout, slot)) throw watch.nan(field, 0);
        watch.note(field, 0, element);
      }
    }
    watch.note(call, 0, layout.name);
  } else if (Object(value) !== value) watch.note(call, 0, value);
  else if (Array.isArray(value) || 'BYTES_PER_ELEMENT' in (value as object)) {
    for (const element of Array.from(value as unknown[])) noteArgument(watch, call, element);
  } else watch.note(call, 0, (value as Fields).name);
}

/** The context that a body is given in debug mode. `inEdge` says that it is for `begin` and `end`. */
export function watchedContext(watch: Watch, views: Views, context: Fields, inEdge: boolean): object {
  const { runner } = watch;
  const visited = (name: string): Subject => ({ name, entityAt: () => runner.entity });
  const effect = (call: Subject, method: Call, args: never[]): unknown => {
    watch.note(call, 0, args.length);
    for (const argument of args) noteArgument(watch, call, argument);
    return watch.once(() => method(...args));
  };
  const rows = (query: QuerySpec, visit: Visitor): never =>
    ((...given: object[]) => views.withRows(query, given.filter(Boolean), visit)) as never;
  const send =
    ({ name }: Layout) =>
    (method: Call): Call =>
    (...args) => {
      for (const record of args as Fields[]) {
        for (const key in record) noteArgument(watch, visited(`${name}.${key}`), record[key]);
      }
      watch.note(visited(name), 0, 0);
      return watch.once(() => method(...args));
    };

  function watched(use: UseSpec, value: object): object {
    if (use.use === 'query') {
      return intercept(value, {
        each: (each) => (visit) => each(rows(use.spec, visit)),
        [Symbol.iterator]: (chunks) =>
          function* () {
            for (const chunk of chunks() as Iterable<Fields>) yield views.chunk(use.spec, chunk);
          },
      });
    }
    if (use.use === 'custom' && use.through === 'single')
      return views.row(use.within?.[0] as QuerySpec, value as Fields);
    const layout = use.layout as Layout;
    if (use.use === 'reduction') {
      const field = { name: `${layout.name}.${use.slot.name}`, entityAt: () => undefined };
      return intercept(value, {
        add: (add) => (term) => {
          if (Number.isNaN(Number(term)) && refusesNaN(layout, use.slot)) throw watch.nan(field, 0);
          return effect(field, add, [term]);
        },
      });
    }
    if (use.use === 'access') {
      const writes = use.writes || (inEdge && layout === runner.spec.state);
      return views.fields({ layout, writes }, value as Fields);
    }
    if (use.use === 'custom' && use.through === 'outbox') return intercept(value, { send: send(layout) });
    if (use.use === 'custom' && use.through !== 'relation' && use.through !== 'previous') return value;
    return intercept(value, {
      get: (get) => (entity, target) => {
        const view = get(entity, target) as Fields | undefined;
        return view && views.fields({ layout, writes: use.writes }, view, entity);
      },
      descend: (descend) => (query, visit) =>
        descend(query, rows((query as { spec: QuerySpec } | undefined)?.spec as QuerySpec, visit)),
    });
  }

  const commands = Object.entries(context.commands as Record<string, Call>).map(([name, method]) => [
    name,
    (...args: never[]): unknown => {
      const target = typeof args[0] === 'number' && name !== 'spawnMany' ? Math.max(0, args[0]) : 0;
      return effect({ name: `commands.${name}`, entityAt: () => target }, method, args);
    },
  ]);
  const uses = [...runner.spec.uses].filter(([name]) => context[name] !== undefined);
  return {
    ...context,
    ...Object.fromEntries(uses.map(([name, use]) => [name, watched(use, context[name] as object)])),
    commands: Object.fromEntries(commands),
    random: () => effect(visited('random()'), context.random as Call, []),
  };
}
