import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';

const ALPHABETS = ['latin', 'latin-ext', 'greek', 'cyrillic', 'vietnamese'];

function packageFile(specifier: string): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(specifier));
}

/** RGBA with premultiplied alpha. The font comes with the app, so the picture is the same on every machine. */
export async function rasterize(svg: string): Promise<Uint8Array> {
  await initWasm(packageFile('@resvg/resvg-wasm/index_bg.wasm'));
  const fontBuffers = ALPHABETS.map((name) =>
    packageFile(`@fontsource/inter/files/inter-${name}-400-normal.woff2`),
  );
  return new Resvg(svg, { font: { fontBuffers } }).render().pixels;
}
