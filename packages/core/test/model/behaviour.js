// What random systems, hooks and listeners do. It is user code, so the model and the engine both run it.
import { DATA, LISTS, PHASES, partOf, TAGS } from './vocabulary.js';

/** A digest that depends on the order of its numbers, so that anything out of order spreads. */
function stir(...numbers) {
  let digest = 17;
  for (const number of numbers) digest = Math.imul(digest ^ (digest >>> 13) ^ (number % 1000003), 0x2c1b3c6d);
  return digest >>> 12;
}

const EVERY = [...DATA, ...TAGS];

/** The edit that removes one entry of a list, or all. */
export function delisting(entity, name, number, target) {
  const isWhole = name === 'Follows' || number % 5 === 0;
  return {
    kind: 'remove',
    entity,
    ...(isWhole ? { names: [name] } : { parts: [partOf(name, number, target)] }),
  };
}

function command(kind, digest, entity, peer, issue) {
  const name = EVERY[digest % EVERY.length];
  const parts = [partOf(name, digest, entity)];
  const selection = { has: [name, EVERY[(digest >> 3) % EVERY.length]], without: [] };
  const list = LISTS[(digest >> 5) % LISTS.length];
  if (kind === 'spawn') {
    const first = issue({ kind, parts: [partOf('A', digest, peer)] });
    issue({ kind: 'add', entity: first, parts });
    issue({ kind, parts: [partOf('B', digest, first), ['ChildOf', { parent: digest & 8 ? first : peer }]] });
  } else if (kind === 'add' || kind === 'set') issue({ kind, entity: peer, parts });
  else if (kind === 'remove') issue({ kind, entity, names: [name] });
  else if (kind === 'adopt') issue({ kind: 'add', entity, parts: [['ChildOf', { parent: peer }]] });
  else if (kind === 'destroy') issue({ kind, entity: peer });
  else if (kind === 'transfer') issue({ kind, entity, other: peer, names: [name] });
  else if (kind === 'enlist') issue({ kind: 'add', entity, parts: [partOf(list, digest, peer)] });
  else if (kind === 'delist') issue(delisting(entity, list, digest, peer));
  else if (kind === 'handOver') issue({ kind: 'transfer', entity, other: peer, names: [list] });
  else if (digest % 5 > 0) return;
  else if (kind === 'clone') issue({ kind, entity: peer });
  else if (kind === 'spawnMany') issue({ kind, count: digest % 23, parts });
  else if (kind === 'destroyAll') issue({ kind, selection });
  else if (kind === 'addAll')
    issue({ kind, selection, parts: [partOf(EVERY[(digest >> 6) % 6], digest, peer)] });
  else issue({ kind, selection, names: [name] });
}

/** A plain sum, since the model does not know the order of neighbours. */
export function digestOf(neighbours) {
  let total = 0;
  for (const { entity, seen, dx, dy } of neighbours) total += stir(entity, seen.v, dx, dy);
  return total;
}

function glance({ sees, body }, { sight, frame }, entity, peer) {
  if (sees?.kind === 'nearby') return digestOf(body === 'each' ? sight : sight.around(entity % 20, -frame));
  return (sees?.kind === 'single' ? sight?.seen : sight?.get(peer))?.v ?? 7;
}

/** The work of a system on one row. Everything that it can read goes into everything that it writes. */
export function visit(spec, { entity, own, other }, context, issue, salt = 0) {
  const { resource, total, lookup, inbox, outbox, gone, likes, bell, phase, frame } = context;
  const peer = own.ref || entity;
  const found = lookup?.get(peer);
  const letters = inbox === undefined ? [] : [...inbox.to(entity)];
  const digest = stir(
    salt,
    frame,
    entity,
    own.v,
    own.text?.length ?? 0,
    other?.v ?? 1,
    found?.v ?? 2,
    glance(spec, context, entity, peer),
    resource?.v ?? 3,
    inbox?.count() ?? 4,
    gone?.count() ?? 5,
    ...letters.map(({ v }) => v),
    ...(likes?.sources(entity).flatMap((fan) => [fan, likes.get(fan, entity).v]) ?? []),
    (bell?.(entity) ?? 6) * 4,
  );
  if (spec.writes && digest % 3 > 0) {
    own.v = digest;
    if (spec.own === 'A') own.x = digest % 16;
    if (spec.own === 'Text') own.text = 'ü'.repeat(digest % 40);
  }
  if (found !== undefined && spec.lookup.writes && digest % 2 > 0) found.v = stir(digest, 1);
  if (spec.resource?.mode === 'write') resource.v = digest;
  if (phase !== undefined && digest % 11 === 0) phase.next = PHASES[digest % 3];
  total?.add(digest);
  if (digest % 7 < 2) {
    outbox?.send({ v: digest, text: `${digest}✉` }, { sender: entity, to: digest & 16 ? peer : undefined });
  }
  const { commands } = spec;
  if (commands.length > 0 && (digest >> 4) % 6 === 0) {
    command(commands[(digest >> 8) % commands.length], stir(digest), entity, peer, issue);
  }
}

/** A `run` body: it reads all its messages and losses, and then loops over a query. */
export function visitAll(spec, context, issue) {
  let salt = 0;
  for (const { v, text, sender, recipient } of context.inbox ?? [])
    salt = stir(salt, v, text.length, sender, recipient);
  // A plain sum, since the manual leaves the order of the losses within a bulk change open.
  for (const entity of context.gone ?? []) salt += entity % 1009;
  context.rows.each((row) => visit(spec, row, context, issue, salt));
}

/** By what the kernel sees of other entities. */
const KERNELS = {
  nothing({ own, other }, { frame }) {
    if ((own.v & 3) !== 0) own.v = (own.v * 3 + other.v + frame) & 0xfffff;
  },
  nearby({ own, other }, { sight }) {
    for (const { seen, dx, dy } of sight) own.v = (own.v + (seen.v ^ other.v) + dx * 5 + dy) & 0xfffff;
  },
  previous({ own, other }, { sight }) {
    own.v = (other.v + (sight.get(own.ref)?.v ?? own.v) * 3) & 0xfffff;
  },
  single({ own, other }, { sight }) {
    if (sight) own.v = (own.v + other.v + sight.seen.v) & 0xfffff;
  },
};

export function kernelOf({ sees }) {
  return KERNELS[sees?.kind ?? 'nothing'];
}

/** What a hook changes when it hears of an entity, if anything. */
export function reaction({ kind, name }, entity) {
  if (kind === 'onAdd' && name === 'T') return { kind: 'add', entity, parts: [partOf('B', 7, entity)] };
}

/** A listener. It changes the world, so one that misses a message changes the future. */
export function listen(name, { v, text }, edit, send) {
  if (v % 8 === 0) edit({ kind: 'spawn', parts: [['Text', { v, text }]] });
  if (name === 'M' && v % 3 === 0) send('N', { v: stir(v), text });
}
