import {
  type Entity,
  lookup,
  type Neighbour,
  nearby,
  optional,
  previous,
  query,
  read,
  single,
  system,
  type World,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { Path, Position, typeOf, Wind } from './definitions.js';

const terms = { pos: read(Position), path: optional(read(Path)) };
const near = nearby(terms, { at: Position, radius: 1, wrap: [4, 4] });

kernel('nearby', {
  query: { pos: write(Position) },
  uses: { near },
  each({ pos }, { near }) {
    for (const other of near) {
      typeOf(other.entity).is<Entity>(true);
      typeOf(other.distanceSquared).is<number>(true);
      typeOf(other.path?.closed).is<boolean | undefined>(true);
      pos.x += other.pos.x + other.dx + other.dy + other.dz;
      // @ts-expect-error: a neighbour is a copy.
      other.pos.x = 1;
      // @ts-expect-error: it is not among the terms.
      pos.x = other.wind;
    }
    typeOf(near.around(1, 2).nearest()).is<Neighbour<typeof terms> | undefined>(true);
    // @ts-expect-error: there may be none.
    pos.x = near.nearest().dx;
  },
});

// @ts-expect-error: it has no radius.
nearby(terms, { at: Position });
// @ts-expect-error: a resource is nowhere.
nearby(terms, { at: Wind, radius: 1 });

system('previous and single', {
  uses: { before: lookup(previous(Position)), first: single(terms), own: single({ pos: write(Position) }) },
  each({ entity }, { before, first, own }) {
    const was = before.get(entity);
    typeOf(was?.x).is<number | undefined>(true);
    typeOf(first?.entity).is<Entity | undefined>(true);
    if (own) own.pos.x = 1;
    // @ts-expect-error
    if (was) was.x = 1;
    // @ts-expect-error
    if (first) first.pos.x = 1;
  },
});

// @ts-expect-error: it goes in a lookup.
system('bare', { uses: { before: previous(Position) }, run() {} });

export function betweenSteps(world: World, entity: Entity): void {
  typeOf(world.use(near).around(1, 2, 3).nearest()?.pos.x).is<number | undefined>(true);
  typeOf(world.use(single(terms))?.path?.target).is<Entity | undefined>(true);
  typeOf(world.use(lookup(read(Position))).get(entity)?.y).is<number | undefined>(true);
  typeOf(world.use(query(terms)).count()).is<number>(true);
  typeOf(world.use(read(Wind)).calm).is<boolean>(true);
  // @ts-expect-error: it only reads.
  world.use(write(Wind));
  // @ts-expect-error: a component needs a lookup.
  world.use(read(Position));
}
