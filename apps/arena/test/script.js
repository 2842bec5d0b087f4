/** Plays a fixed script of keys. The hashes in stored-game.test.js come from it, so it never changes. */
export async function playScript(world, { keys }, from, to) {
  for (let frame = from; frame < to; frame++) {
    keys.send(world, 'start', frame === 0);
    keys.send(world, 'moveX', [1, 1, 0, -1, 1][Math.floor(frame / 45) % 5]);
    keys.send(world, 'moveY', [0, -1, -1, 1][Math.floor(frame / 35) % 4]);
    keys.send(world, 'fire', frame % 50 > 15);
    keys.send(world, 'pointerX', 200 + ((frame * 7) % 600));
    keys.send(world, 'pointerY', 100 + ((frame * 3) % 300));
    await world.step(1 / 60);
  }
}
