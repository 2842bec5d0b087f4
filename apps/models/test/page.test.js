import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.js';
import { serveFiles } from '../../../scripts/static-server.js';
import { complaintsOf } from '../../common/test/complaints.js';
import { MODELS } from '../dist/models.js';
import { start } from './run.js';

const PATIENT = { timeout: 45_000, interval: 20 };
const HASH = /^[0-9a-f]{16}$/;

const server = await serveFiles(fileURLToPath(new URL('../dist/page', import.meta.url)));
let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), server.close()]));

async function open(address) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 }, deviceScaleFactor: 0.5 });
  onTestFinished(() => page.close());
  const complaints = complaintsOf(page, ['error', 'warning']);
  await page.goto(`${server.url}?${new URLSearchParams(address)}`);
  const shows = (id, pattern) => expect.poll(() => page.textContent(`#${id}`), PATIENT).toMatch(pattern);
  return { page, complaints, shows };
}

function litShare(canvas) {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((level, index) => index % 4 < 3 && level > 80).length / data.length;
}

test.each(Object.keys(MODELS))(
  "%s reaches Node's hash with a worker, and is drawn and plotted",
  async (model) => {
    const params = { ...MODELS[model].params, agents: 4000 };
    const { page, complaints, shows } = await open({ model, ...params, threads: 2, seed: 3, steps: 10 });
    const node = start(model, params, { seed: 3 });
    const measures = await node.run(10);
    await shows('hash', node.world.hash());
    expect(page.workers()).toHaveLength(1);
    expect(await page.locator('canvas').evaluate(litShare)).toBeGreaterThan(0.01);
    const curves = await page
      .locator('polyline')
      .evaluateAll((lines) => lines.map(({ points }) => points.length));
    expect(curves).toEqual(Object.keys(measures).map(() => 11));
    for (const value of Object.values(measures)) await shows('plot', Math.abs(value).toFixed(4));
    expect(complaints).toEqual([]);
  },
);

test('a live slider acts on the running world, and the others start a new one', async () => {
  const { page, complaints, shows } = await open({
    model: 'epidemic',
    agents: 1000,
    beta: 0,
    gamma: 0,
    threads: 2,
    steps: 5,
  });
  await shows('hash', HASH);
  await page.getByLabel('Recovery rate').fill('1');
  await page.getByRole('button', { name: 'Resume' }).click();
  // The page pauses by itself when the ten first cases have recovered.
  await shows('plot', /Infected\s*0\.0000\s*Recovered\s*0\.0100/);
  await shows('pause', 'Resume');
  expect(Number(await page.textContent('#step'))).toBeGreaterThan(5);

  await page.getByLabel('Recovery rate').fill('0');
  await page.getByRole('slider', { name: 'First cases' }).fill('50');
  await shows('plot', /Infected\s*0\.0500\s*Recovered\s*0\.0000/);

  await page.getByRole('radio', { name: 'melt' }).check();
  await page.getByLabel('Atoms', { exact: true }).fill('3');
  await shows('count', /^864$/);
  await shows('plot', 'Pair energy');
  await expect.poll(() => page.workers().length, PATIENT).toBe(1);
  expect(complaints).toEqual([]);
});

test('a bad setting in the address is named on the page, as text', async () => {
  const { shows, complaints } = await open({ model: 'melt', density: '<b>1</b>' });
  await shows('status', 'density must be a number from 0.05 to 1.2, not "<b>1</b>".');
  expect(complaints).toEqual([]);
});
