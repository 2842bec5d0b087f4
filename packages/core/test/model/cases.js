// Random cases: a schedule, and operations on a world that runs it.
import fc from 'fast-check';
import { DATA, LISTS, MESSAGES, PHASES, RELATIONS, RESOURCES, TAGS } from './vocabulary.js';

const oneOf = (list) => fc.constantFrom(...list);
const maybe = (arbitrary, weight = 1) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight }, { arbitrary, weight: 1 });
const record = (fields) => fc.record(fields, { noNullPrototype: true });

const PLAIN = [...DATA, ...TAGS];
const BULK = ['spawnMany', 'addAll', 'removeAll', 'destroyAll'];
const SINGLE = ['spawn', 'add', 'set', 'remove', 'adopt', 'destroy', 'transfer', 'clone'];
const LISTING = ['enlist', 'enlist', 'delist', 'handOver'];

const selection = fc
  .tuple(
    fc.subarray([...PLAIN, 'ChildOf', 'Disabled', 'Likes', 'Bell'], { maxLength: 1 }),
    fc.subarray(TAGS, { maxLength: 1 }),
  )
  .map(([has, without]) => ({ has, without: without.filter((name) => !has.includes(name)) }));

const when = (kinds) => record({ kind: oneOf(kinds), phases: fc.subarray(PHASES, { minLength: 2 }) });

const system = record({
  body: oneOf(['each', 'chunk', 'run', 'kernel']),
  terms: fc.shuffledSubarray(DATA, { minLength: 2, maxLength: 2 }),
  writes: oneOf([true, true, false]),
  optional: oneOf([true, true, false]),
  main: oneOf([false, false, false, false, true]),
  selection: maybe(selection),
  filter: maybe(record({ kind: oneOf(['changed', 'changed', 'added']), name: oneOf(DATA) }), 2),
  resource: maybe(record({ mode: oneOf(['read', 'write', 'sum']), name: oneOf(RESOURCES) }), 2),
  lookup: maybe(record({ writes: fc.boolean(), name: oneOf(DATA) }), 2),
  sees: maybe(record({ kind: oneOf(['nearby', 'nearby', 'previous', 'single']), name: oneOf(DATA) })),
  inbox: maybe(oneOf(MESSAGES), 2),
  outbox: maybe(oneOf(MESSAGES)),
  gone: maybe(oneOf(PLAIN), 3),
  readsLists: oneOf([false, false, true]),
  switches: oneOf([false, false, false, false, true]),
  when: maybe(when(['is']), 4),
  commands: fc.subarray([...SINGLE, ...LISTING, ...BULK], { maxLength: 5 }),
  flushes: oneOf([false, false, false, false, true]),
}).map(({ terms: [own, other], selection = { has: [], without: [] }, ...rest }) => {
  const { body, flushes, sees } = rest;
  const has = sees?.kind === 'nearby' ? [...selection.has, 'A'] : selection.has;
  // A kernel that reads what earlier rows have written cannot have a filter.
  const filter = sees?.kind === 'single' && sees.name === own ? undefined : rest.filter;
  const options = body === 'kernel' ? { body, filter, flushes, sees, writes: true } : rest;
  return { own, other, selection: { ...selection, has }, ...options };
});

const schedule = record({
  systems: fc.array(system, { minLength: 1, maxLength: 14, size: 'max' }),
  transitions: fc.array(fc.tuple(system, when(['entering', 'leaving'])), { maxLength: 3 }),
  move: maybe(fc.tuple(fc.nat(13), oneOf(['before', 'after']), fc.nat(13))),
  chunkRows: oneOf([16, 16, 32, 64]),
  hooks: fc.uniqueArray(record({ kind: oneOf(['onAdd', 'onRemove', 'onChange']), name: oneOf(PLAIN) }), {
    maxLength: 5,
    selector: ({ kind, name }) => kind + name,
  }),
  listeners: fc.subarray(MESSAGES, { minLength: 1 }),
}).map(({ systems, transitions, move, ...rest }) => {
  const specs = systems.map((spec, index) => ({ ...spec, name: `s${index}` }));
  const [mover, anchor] = [0, 2].map((at) => move && specs[move[at] % specs.length]);
  if (mover !== anchor) mover.ordering = { [move[1]]: [anchor.name] };
  const stages = [[]];
  for (const spec of specs) {
    stages.at(-1).push(spec);
    if (spec.flushes) stages.push([]);
  }
  const hooks = rest.hooks.filter(({ kind, name }) => kind !== 'onChange' || DATA.includes(name));
  return {
    stages,
    transitions: transitions.map(([spec, when], index) => ({ ...spec, when, name: `t${index}` })),
    ...rest,
    hooks,
  };
});

const edit = (kinds) =>
  record({
    op: oneOf(['edit', 'edit', 'queue']),
    kind: oneOf(kinds),
    names: fc.shuffledSubarray(PLAIN, { minLength: 1, maxLength: 5 }),
    list: oneOf(LISTS),
    selection,
    a: fc.nat(9999),
    b: fc.nat(9999),
  });

const operation = fc.oneof(
  { weight: 8, arbitrary: record({ op: oneOf(['step', 'step', 'step', 'stepSync']) }) },
  { weight: 9, arbitrary: edit([...SINGLE, 'adopt', 'orphan', 'disable', 'enable']) },
  { weight: 5, arbitrary: edit([...LISTING, 'spawnListed', 'spawnListed', 'ringAll']) },
  { weight: 4, arbitrary: edit([...BULK, 'spawnMany', 'spawnMany']) },
  {
    weight: 2,
    arbitrary: record({
      op: oneOf(['link']),
      name: oneOf([...RELATIONS, 'ChildOf']),
      pairs: fc.array(fc.tuple(fc.nat(9999), fc.nat(9999)), { maxLength: 12 }),
      span: oneOf([6, 20, 9999]),
    }),
  },
  { weight: 2, arbitrary: record({ op: oneOf(['send']), name: oneOf(MESSAGES), a: fc.nat(9999) }) },
  { weight: 4, arbitrary: record({ op: oneOf(['toggle', 'switch', 'save', 'restore']), a: fc.nat(9999) }) },
);

/** Cases of `least` to `most` operations. */
export function cases(least, most) {
  return record({
    schedule,
    operations: fc.array(operation, { minLength: least, maxLength: most, size: 'max' }),
  });
}
