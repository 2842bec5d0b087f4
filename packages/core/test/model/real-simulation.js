import {
  added,
  changed,
  flush,
  lookup,
  optional,
  orDisabled,
  query,
  read,
  receives,
  related,
  removed,
  sends,
  simulation,
  sum,
  system,
  timeLeft,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { kernelOf, visit, visitAll } from './behaviour.js';
import {
  DEFAULTS,
  DEFINITIONS,
  filtersOf,
  LISTS,
  PHASES,
  perform,
  RESOURCES,
  sightOf,
} from './vocabulary.js';

const nap = new Int32Array(new SharedArrayBuffer(4));

/** Sleeps now and then, so that tasks start and end in another order in every run. */
function jitter(chance) {
  if (Math.random() < chance) Atomics.wait(nap, 0, 0, Math.random() * 0.4);
}

const access = (name, writes) => (writes ? write : read)(DEFINITIONS[name]);
const conditionOf = (when) => when && DEFINITIONS.Phase[when.kind](...when.phases);

function usesOf({ resource, lookup: looked, sees, inbox, outbox, gone, readsLists, switches }) {
  const uses = {};
  if (resource?.mode === 'sum') uses.total = sum(DEFINITIONS[resource.name], 'v');
  else if (resource) uses.resource = access(resource.name, resource.mode === 'write');
  if (looked) uses.lookup = lookup(access(looked.name, looked.writes));
  if (sees) uses.sight = sightOf(sees);
  if (inbox) uses.inbox = receives(DEFINITIONS[inbox]);
  if (outbox) uses.outbox = sends(DEFINITIONS[outbox]);
  if (gone) uses.gone = removed(DEFINITIONS[gone]);
  if (readsLists) Object.assign(uses, { likes: related(access('Likes')), bell: timeLeft(DEFINITIONS.Bell) });
  if (switches) uses.phase = access('Phase', true);
  return uses;
}

/** One row of a chunk's columns, with the shape that `each` gets. */
function cellsAt(columns, row) {
  const cell = (field) => ({
    get: () => columns[field]?.[row],
    set: (value) => {
      columns[field][row] = value;
    },
  });
  return (
    columns &&
    Object.defineProperties({}, { v: cell('v'), ref: cell('ref'), text: cell('text'), x: cell('x') })
  );
}

function systemOf(spec, chance) {
  const { name, body, filter } = spec;
  const terms = {
    own: access(spec.own, spec.writes),
    other: spec.optional ? optional(access(spec.other)) : access(spec.other),
  };
  const where = filtersOf(spec.selection);
  if (filter) where.push({ added, changed }[filter.kind](DEFINITIONS[filter.name]));
  const options = { ...spec.ordering, uses: usesOf(spec), when: conditionOf(spec.when) };
  if (body === 'kernel') return kernel(name, { ...options, query: terms, where, each: kernelOf(spec) });
  if (spec.main) options.thread = 'main';
  const issuer = (context) => (edit) => perform(context.commands, edit);
  if (body === 'run') {
    options.uses.rows = query(terms, ...where);
    options.run = (context) => {
      jitter(chance);
      visitAll(spec, context, issuer(context));
    };
    return system(name, options);
  }
  const bodies = {
    each(row, context) {
      jitter(chance / 8);
      visit(spec, row, context, issuer(context));
    },
    chunk({ own, other, entities, count }, context) {
      jitter(chance);
      for (let i = 0; i < count; i++) {
        visit(
          spec,
          { entity: entities[i], own: cellsAt(own, i), other: cellsAt(other, i) },
          context,
          issuer(context),
        );
      }
    },
  };
  return system(name, { ...options, query: terms, where, [body]: bodies[body] });
}

/** The simulation of a random schedule. `onStage` is told the order of all rows, once in each stage. */
export function simulationOf({ stages, transitions, chunkRows }, threads, onStage) {
  const chance = threads > 1 ? 0.4 : 0;
  const census = (index, when) =>
    system(`census ${index}`, {
      when: conditionOf(when),
      thread: 'main',
      uses: { all: query({}, orDisabled) },
      run({ all }) {
        const order = [];
        all.each(({ entity }) => order.push(entity));
        onStage?.(order);
        jitter(chance * 2);
      },
    });
  return simulation({
    chunkRows,
    components: [...Object.keys(DEFAULTS), ...LISTS, ...RESOURCES, 'Phase'].map((name) => DEFINITIONS[name]),
    systems: [
      stages.map((stage, index) => [census(index), stage.map((spec) => systemOf(spec, chance)), flush]),
      ['entering', 'leaving'].map((kind) => census(kind, { kind, phases: PHASES })),
      transitions.map((spec) => systemOf(spec, chance)),
    ],
  });
}
