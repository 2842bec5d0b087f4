// The save and the hashes were made by the first release. Every later one must agree with them.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { restore } from 'colonnade/snapshot';
import { expect, test } from 'vitest';
import * as game from '../dist/game.js';
import { playScript } from './script.js';

const HASH_AT_FRAME = { 300: 'febfea23b4be1cb7', 900: '9fa223d428b484ad' };

test('a scripted game has the released hashes', async () => {
  const world = game.createArena();
  await playScript(world, game, 0, 300);
  expect(world.hash()).toBe(HASH_AT_FRAME[300]);
  await playScript(world, game, 300, 900);
  expect(world.hash()).toBe(HASH_AT_FRAME[900]);
});

test('a game saved in the middle of a fight opens, and goes on as it would have', async () => {
  const world = game.createArena();
  restore(world, gunzipSync(readFileSync(new URL('./files/version-1.save.gz', import.meta.url))));
  expect([world.hash(), world.count(game.Enemy)]).toEqual([HASH_AT_FRAME[300], 2]);
  await playScript(world, game, 300, 900);
  expect([world.hash(), world.resource(game.Progress).score]).toEqual([HASH_AT_FRAME[900], 200]);
});
