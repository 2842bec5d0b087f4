import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

test('the front page links four apps, each served isolated and with its picture', async () => {
  const demo = spawn(process.execPath, [fileURLToPath(new URL('../serve.js', import.meta.url)), '--port=0']);
  onTestFinished(() => demo.kill());
  const [url] = String((await once(demo.stdout, 'data'))[0]).match(/http:\S+/);
  const html = await (await fetch(url)).text();
  const targets = (pattern) => [...html.matchAll(pattern)].map(([, target]) => target);
  const apps = targets(/<a href="([^"]+)"/g);
  expect(apps).toEqual(['solar-system/', 'models/', 'attack-and-defend/', 'arena/']);
  for (const target of [...apps, ...apps.map((app) => `${app}main.js`), ...targets(/<img src="([^"]+)"/g)]) {
    const response = await fetch(url + target);
    await response.arrayBuffer();
    expect([target, response.status]).toEqual([target, 200]);
    expect(response.headers.get('cross-origin-embedder-policy')).toBe('require-corp');
  }
  expect((await fetch(`${url}arena?a=1`)).url).toBe(`${url}arena/?a=1`);
});
