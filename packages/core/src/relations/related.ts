import { ListReader } from '../query/list-reader.js';
import type { Terms } from '../query/terms.js';
import type { Query, Row } from '../query/types.js';
import { type Entity, INDEX_MASK } from '../schema/entity.js';
import { ColonnadeError, checkListener, show } from '../schema/error.js';
import type { Layout } from '../schema/layout.js';
import { locate, NOWHERE } from '../storage/entity-index.js';
import type { Related } from '../world/relation-types.js';
import { WorldQuery } from '../world/world-query.js';
import { Descent, type PairVisitor } from './descent.js';
import { FROM, keyOf, type Links, NO_LINK, TO } from './links.js';

/** Answers questions about one relation, on any thread. */
export class RelationReader implements Related<object> {
  private descent: Descent | undefined;

  /** `valueAt` gives the data of a link. */
  constructor(
    private readonly links: Links,
    private readonly layout: Layout,
    private readonly valueAt: (source: number, place: number) => object | undefined,
  ) {}

  target(source: Entity): Entity | undefined {
    const word = this.isAlive(source) ? this.links.firstWord(source) : 0;
    return word === 0 ? undefined : (this.links.handleOf(word) as Entity);
  }

  targets(source: Entity): Entity[] {
    return this.isAlive(source) ? (this.links.ends(source, FROM) as Entity[]) : [];
  }

  sources(target: Entity): Entity[] {
    return this.isAlive(target) ? (this.links.ends(target, TO) as Entity[]) : [];
  }

  get(source: Entity, target: Entity): object | undefined {
    const place = this.isAlive(source) ? this.links.find(source, target, this.isAlive(target)) : NO_LINK;
    return place === NO_LINK ? undefined : this.valueAt(source, place);
  }

  walk(visit: (source: Entity, target: Entity) => void, root?: Entity): void {
    const { links } = this;
    this.checkTree('walk');
    checkListener('walk', visit);
    const stack: number[] = [];
    if (root === undefined)
      links.visit(TO, (top) => links.firstWord(top) <= 0 && this.walkBelow(top, visit, stack));
    else if (this.isAlive(root)) this.walkBelow(root, visit, stack);
  }

  descend<Q extends Terms>(query: Query<Q>, visit: (source: Row<Q>, target: Row<Q>) => void): void {
    this.checkTree('descend');
    checkListener('descend', visit);
    const read = (reader: ListReader): void => {
      this.descent ??= new Descent(this.links);
      this.descent.visit(reader, visit as PairVisitor);
    };
    if (query instanceof WorldQuery) query.lend(read);
    else if (query instanceof ListReader) read(query);
    else throw new ColonnadeError('BAD_ARGUMENT', `descend takes a query, not ${show(query)}.`);
  }

  private checkTree(caller: string): void {
    const { layout } = this;
    if (layout.owner !== undefined || !layout.traits.acyclic) {
      throw new ColonnadeError(
        'BAD_ARGUMENT',
        `${caller} needs a tree, and ${(layout.owner ?? layout).name} is not one. Define it with acyclic and without many.`,
      );
    }
  }

  /** Depth first, with no recursion. `stack` holds the target's slot, next word and end of each level that is left to finish. */
  private walkBelow(root: number, visit: (source: Entity, target: Entity) => void, stack: number[]): void {
    const { links } = this;
    const { i32 } = links.heap;
    let record = links.record(keyOf(root, TO));
    let target = root;
    let at = links.start(record);
    let end = at + links.length(record);
    for (let depth = 0; at < end || depth > 0; ) {
      if (at === end) {
        end = stack[--depth];
        at = stack[--depth];
        target = links.handleOf(stack[--depth]);
      }
      const word = i32[at++];
      if (word === 0) continue;
      const source = links.handleOf(word);
      visit(source as Entity, target as Entity);
      record = links.record(keyOf(word, TO));
      if (links.length(record) === 0) continue;
      if (at < end) {
        stack[depth++] = target & INDEX_MASK;
        stack[depth++] = at;
        stack[depth++] = end;
      }
      target = source;
      at = links.start(record);
      end = at + links.length(record);
    }
  }

  private isAlive(entity: number): boolean {
    return locate(this.links.heap, entity) !== NOWHERE;
  }
}
