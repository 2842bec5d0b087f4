import { HEADER } from '../../../core/src/memory/header.js';
import { INDEX_LIMIT, INDEX_MASK } from '../../../core/src/schema/entity.js';
import { NOWHERE } from '../../../core/src/storage/entity-index.js';
import type { Variable } from '../ir/program.js';
import { Machine } from '../parse/machine.js';
import type { Site } from '../parse/site.js';

/** See `entity-index.ts` in the core. */
const SLOT = { generation: 0, location: 4, bytes: 8 } as const;

function indexEntry({ element, word }: Machine, slot: Variable): Variable {
  return element(word(HEADER.entities), slot, SLOT.bytes);
}

/** The handle, as a machine variable, that the entity in a slot has. For a free slot it is negative. */
export function handleIn(machine: Machine, slot: Variable): Variable {
  const { add, mul, as, word } = machine;
  return add(mul(as('f64', word(indexEntry(machine, slot), SLOT.generation)), INDEX_LIMIT), as('f64', slot));
}

/** Gives the kernel a handle. If `slot` is given, the entity is alive there, or else that is 0. */
export function giveHandle({ build, unit }: Site, handle: Variable, slot?: Variable): Variable {
  const number = new Machine(build).toNumber(handle);
  unit.handles.add(number);
  build.facts.set(number, { slot });
  return number;
}

/** The slot of a machine handle, be the entity alive or not. */
export function slotPart({ and, lowWord, sub }: Machine, handle: Variable): Variable {
  // Handles run to 2^52.
  return and(lowWord(sub(handle, 2 ** 51)), INDEX_MASK);
}

/** The slot of the entity that one of the kernel's numbers names, and the test that it is alive. */
function find({ build }: Site, number: Variable): { slot: Variable; isAlive: Variable } {
  const machine = new Machine(build);
  const { all, below, eq, le, ne, select, word } = machine;
  const known = build.facts.get(number)?.slot;
  if (known !== undefined) return { slot: known, isAlive: ne(known, 0) };
  const handle = machine.from('f64', number);
  const part = slotPart(machine, handle);
  const slot = select(below(part, word(HEADER.entitySlots)), part, 0);
  const isAlive = all(
    le(0, word(indexEntry(machine, slot), SLOT.generation)),
    eq(handleIn(machine, slot), handle),
  );
  return { slot, isAlive };
}

/** The slot of the live entity that one of the kernel's numbers names, or 0, which no entity has. */
export function slotOf(at: Site, number: Variable): Variable {
  const { slot, isAlive } = find(at, number);
  return at.build.facts.get(number)?.slot ?? new Machine(at.build).select(isAlive, slot, 0);
}

export function locationIn(machine: Machine, slot: Variable): Variable {
  return machine.word(indexEntry(machine, slot), SLOT.location);
}

/** The core's `locate`. */
export function locationOf(at: Site, number: Variable): Variable {
  const machine = new Machine(at.build);
  const { slot, isAlive } = find(at, number);
  return machine.select(isAlive, locationIn(machine, slot), NOWHERE);
}
