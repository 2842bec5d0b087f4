/** Links in the order of adding, by the slots of their live ends. */
export interface Pairs {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  /** Every slot of the world is below this. */
  readonly slots: number;
}

/** Whether they are too few to pay for an array with a place for every slot. */
export function areFew({ sources, slots }: Pairs): boolean {
  return sources.length * 64 < slots;
}

/** The sources of some pairs. */
export interface Sources {
  /** Their slots, in the order of their first links. */
  readonly order: Int32Array;
  /** By slot: how many links it has among the pairs. */
  readonly given: Int32Array;
}

export function sourcesOf({ sources, slots }: Pairs): Sources {
  const [order, given] = [new Int32Array(Math.min(sources.length, slots)), new Int32Array(slots)];
  let length = 0;
  for (let i = 0; i < sources.length; i++) if (given[sources[i]]++ === 0) order[length++] = sources[i];
  return { order: order.subarray(0, length), given };
}
