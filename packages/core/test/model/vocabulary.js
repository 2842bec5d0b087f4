// The definitions that random cases are made of, and the plain data that stands for them in the model.
//
//   part       [name, values]
//   selection  { has: [name], without: [name] }
//   edit       { kind, entity?, other?, parts?, names?, selection?, count? }, where `kind` names a method
import {
  ChildOf,
  component,
  Disabled,
  entity,
  f64,
  has,
  i32,
  lookup,
  message,
  nearby,
  previous,
  read,
  relation,
  resource,
  single,
  states,
  string,
  timer,
  trackExactly,
  u8,
  without,
} from 'colonnade';

export const DATA = ['A', 'B', 'Exact', 'Text'];
export const TAGS = ['T', 'U'];
export const RESOURCES = ['G', 'H'];
export const MESSAGES = ['M', 'N'];
export const RELATIONS = ['Likes', 'Follows'];
export const TIMERS = ['Bell', 'Fuse'];
/** The model keeps each of these as an array of entries. */
export const LISTS = [...RELATIONS, ...TIMERS];
export const PHASES = ['day', 'dusk', 'night'];
/** Of every search. `A` holds the positions. */
export const SPACE = { radius: 2, wrap: [13, 7], round: Number };

const M = message('M', { v: i32, text: string });

export const DEFINITIONS = {
  A: component('A', { v: i32, ref: entity, x: u8, y: i32 }),
  B: component('B', { small: u8, v: i32, ref: entity }, { small: 9 }),
  Exact: trackExactly(component('Exact', { v: i32, ref: entity })),
  Text: component('Text', { v: i32, ref: entity, text: string }, { text: 'new' }),
  T: component('T'),
  U: component('U'),
  Disabled,
  ChildOf,
  G: resource('G', { v: f64 }),
  H: resource('H', { v: f64 }),
  M,
  N: message('N', { v: i32, text: string }),
  Likes: relation('Likes', { v: i32 }, { many: true }),
  Follows: relation('Follows', { v: i32 }, { onTargetDestroyed: 'keep' }),
  Bell: timer('Bell', M),
  Fuse: timer('Fuse', 'destroy'),
  Phase: states('Phase', ...PHASES),
};

/** Every other component, with its defaults. */
export const DEFAULTS = {
  A: { v: 0, ref: 0, x: 0, y: 0 },
  B: { small: 9, v: 0, ref: 0 },
  Exact: { v: 0, ref: 0 },
  Text: { v: 0, ref: 0, text: 'new' },
  T: {},
  U: {},
  Disabled: {},
  ChildOf: { parent: 0 },
};

/** A part of any component but `ChildOf`. */
export function partOf(name, v, ref) {
  if (RELATIONS.includes(name)) return [name, { target: ref, v }];
  // Quarters, so that every sum of times is exact.
  const timing = { after: (v % 13) / 4, id: v & 1 };
  if (name === 'Fuse') return [name, timing];
  if (name === 'Bell')
    return [name, { ...timing, ...(v % 3 === 0 && { every: 0.75, times: 1 + (v % 7) }), v }];
  if (name === 'A') return [name, { v, ref, x: v % 16, y: v % 9 }];
  if (!DATA.includes(name)) return [name, {}];
  return [name, name === 'Text' && v % 3 > 0 ? { v, ref, text: `é🎉${v}` } : { v, ref }];
}

/** The entry of `uses` by which a system sees one component of other entities. */
export function sightOf({ kind, name }) {
  const terms = { seen: read(DEFINITIONS[name]) };
  if (kind === 'nearby') return nearby(terms, { at: DEFINITIONS.A, radius: SPACE.radius, wrap: SPACE.wrap });
  return kind === 'single' ? single(terms) : lookup(previous(DEFINITIONS[name]));
}

export function filtersOf(selection) {
  return [
    ...selection.has.map((name) => has(DEFINITIONS[name])),
    ...selection.without.map((name) => without(DEFINITIONS[name])),
  ];
}

function realPart([name, values]) {
  if (name !== 'Bell') return DEFINITIONS[name](values);
  const { v, ...timing } = values;
  return DEFINITIONS.Bell(timing, { v, text: `🔔${v}` });
}

/** Makes an edit on a real world, or records it in real commands. */
export function perform(target, { kind, entity, other, parts = [], names = [], selection, count }) {
  const rest = [...parts.map(realPart), ...names.map((name) => DEFINITIONS[name])];
  if (kind === 'spawnMany') return target.spawnMany(count, rest);
  const first = [selection && filtersOf(selection), entity, other].filter((given) => given !== undefined);
  return target[kind](...first, ...rest);
}
