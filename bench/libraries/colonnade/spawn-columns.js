/** Spawns an entity for each row of `columns`, which holds an array for some of the fields of `Component`. */
export function spawnColumns(world, Component, columns, ...parts) {
  const [{ length }] = Object.values(columns);
  world.spawnMany(length, [Component, ...parts], (chunk, first) => {
    for (const [field, values] of Object.entries(columns)) {
      chunk[Component.name][field].set(values.subarray(first, first + chunk.count));
    }
  });
}
