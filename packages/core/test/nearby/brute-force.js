// `nearby` as the manual states it, by trying every pair.

/** Numbers from 0 to 1 that follow from a seed. */
export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function intoBox(coordinate, side, round) {
  if (side === undefined) return round(coordinate) + 0;
  const rest = round(coordinate) % side;
  return (round(rest < 0 ? rest + side : rest) % side) + 0;
}

function offsetAlong(from, to, side, round) {
  const plain = round(intoBox(to, side, round) - intoBox(from, side, round));
  return side !== undefined && Math.abs(plain) > side / 2 ? round(plain - Math.sign(plain) * side) : plain;
}

/**
 * Those of `others`, each `{ entity, x, y, z? }`, that are within the radius of `centre`, by ascending handle.
 * `round` gives the precision of the positions.
 */
export function within({ radius, wrap, round = Math.fround }, centre, others) {
  const limit = round(round(radius) * round(radius));
  const found = [];
  for (const other of others) {
    if (other.entity === centre.entity) continue;
    const [dx, dy, dz] = ['x', 'y', 'z'].map((axis, i) =>
      axis in other ? offsetAlong(centre[axis], other[axis], wrap && round(wrap[i]), round) : 0,
    );
    const distanceSquared = round(round(round(dx * dx) + round(dy * dy)) + round(dz * dz));
    if (distanceSquared <= limit) found.push({ entity: other.entity, dx, dy, dz, distanceSquared });
  }
  return byHandle(found);
}

export function byHandle(neighbours) {
  return neighbours.toSorted((a, b) => a.entity - b.entity);
}

/** Neighbours from the engine, in the shape that `within` gives, but in their own order. */
export function listed(neighbours) {
  return Array.from(neighbours, ({ entity, dx, dy, dz, distanceSquared }) => ({
    entity,
    dx,
    dy,
    dz,
    distanceSquared,
  }));
}
