import type { ChunkView } from '../query/chunk-view.js';
import type { ListReader } from '../query/list-reader.js';
import { borrowRowView, type RowView } from '../query/row-view.js';
import { unsieved } from '../query/spec.js';
import { INDEX_MASK } from '../schema/entity.js';
import { ColonnadeError } from '../schema/error.js';
import { ROW_BITS, ROW_MASK } from '../storage/chunk-record.js';
import { locate, locateSlot } from '../storage/entity-index.js';
import { keyOf, type Links, TO } from './links.js';

export type PairVisitor = (source: object, target: object) => void;

/** By chunk id. */
type Views = readonly (ChunkView | undefined)[];

/** A tree's links level by level, kept until one changes. Following the arrays costs more than most visits do. */
export class Descent {
  private version = -1;
  /** For each link: its source's slot, and then its target's. */
  private pairs = new Int32Array(0);
  private length = 0;

  constructor(private readonly links: Links) {}

  /** Visits the rows of each source and its target, where the query matches both. */
  visit(reader: ListReader, visit: PairVisitor): void {
    const spec = unsieved('descend', reader.spec);
    if (reader.heap !== this.links.heap) {
      throw new ColonnadeError(
        'BAD_ARGUMENT',
        'descend was given a query of another world. Use one of its own.',
      );
    }
    if (this.version !== this.links.version) this.list();
    const views: (ChunkView | undefined)[] = [];
    for (let place = 0; place < reader.length; place++) {
      const view = reader.viewAt(place);
      if (view !== undefined) views[locate(this.links.heap, view.entities[0]) >> ROW_BITS] = view;
    }
    const [source, target] = [borrowRowView(spec), borrowRowView(spec)];
    try {
      reader.visitAll(() => this.visitPairs(views, source, target, visit));
    } finally {
      // In reverse, so that each has the same role next time, and the visitor sees one shape of each.
      target.release();
      source.release();
    }
  }

  private visitPairs(views: Views, source: RowView, target: RowView, visit: PairVisitor): void {
    const { pairs, length } = this;
    const { cursor: sourceCursor, row: sourceRow } = source;
    const { cursor: targetCursor, row: targetRow } = target;
    const { heap } = this.links;
    let sourceChunk = -1;
    let targetChunk = -1;
    for (let at = 0; at < length; at += 2) {
      const below = locateSlot(heap, pairs[at]);
      const above = locateSlot(heap, pairs[at + 1]);
      if (below >> ROW_BITS !== sourceChunk || above >> ROW_BITS !== targetChunk) {
        const sourceView = views[below >> ROW_BITS];
        const targetView = views[above >> ROW_BITS];
        if (sourceView === undefined || targetView === undefined) continue;
        sourceChunk = below >> ROW_BITS;
        targetChunk = above >> ROW_BITS;
        source.bind(sourceView);
        target.bind(targetView);
      }
      sourceCursor.row = below & ROW_MASK;
      targetCursor.row = above & ROW_MASK;
      visit(sourceRow, targetRow);
    }
  }

  private list(): void {
    const { links } = this;
    this.length = 0;
    links.visit(TO, (target) => links.firstWord(target) <= 0 && this.append(target & INDEX_MASK));
    for (let at = 0; at < this.length; at += 2) this.append(this.pairs[at]);
    this.version = links.version;
  }

  /** Appends the links to the target in one slot. */
  private append(target: number): void {
    const { links } = this;
    const { i32 } = links.heap;
    const record = links.record(keyOf(target, TO));
    const needed = this.length + links.length(record) * 2;
    if (needed > this.pairs.length) {
      const larger = new Int32Array(needed * 2);
      larger.set(this.pairs);
      this.pairs = larger;
    }
    for (let at = links.start(record), end = at + links.length(record); at < end; at++) {
      if (i32[at] === 0) continue;
      this.pairs[this.length++] = i32[at];
      this.pairs[this.length++] = target;
    }
  }
}
