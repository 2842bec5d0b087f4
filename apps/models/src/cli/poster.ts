import { encode } from 'fast-png';
import { rasterize } from '../../../common/rasterize.js';
import type { Exhibit, Painter } from '../exhibits/exhibit.js';
import { FAINT_INK, INK, PAPER } from '../picture/colour.js';
import type { History } from '../picture/history.js';
import { plotSvg, text } from '../picture/plot.js';
import { Raster } from '../picture/raster.js';

const [WIDTH, HEIGHT, MARGIN] = [1600, 1000, 48];
const SIDE = HEIGHT - 2 * MARGIN;
const COLUMN = SIDE + 2 * MARGIN;
const PLOT_TOP = 230;

/** Paints at twice the size and takes the mean of four pixels, which smooths the edges of spheres. */
function paintInto(image: Uint8Array, paint: Painter): void {
  const raster = new Raster(2 * SIDE);
  paint(raster);
  const { pixels } = raster;
  const below = 4 * raster.size;
  for (let row = 0; row < SIDE; row++) {
    for (let column = 0; column < SIDE; column++) {
      const from = 2 * (row * below + 4 * column);
      const to = 4 * ((MARGIN + row) * WIDTH + MARGIN + column);
      for (let i = 0; i < 3; i++) {
        const at = from + i;
        image[to + i] = (pixels[at] + pixels[at + 4] + pixels[at + below] + pixels[at + below + 4]) / 4;
      }
    }
  }
}

/** A PNG of the world as it is now, beside the plot of its run. */
export async function drawPoster(
  exhibit: Exhibit,
  paint: Painter,
  history: History,
  summary: string,
): Promise<Uint8Array> {
  const frame = { width: WIDTH - COLUMN - MARGIN, height: HEIGHT - PLOT_TOP - MARGIN, em: 19, steps: 0 };
  const image = await rasterize(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="Inter">
      <rect width="${WIDTH}" height="${HEIGHT}" fill="${PAPER}"/>
      <rect x="${MARGIN - 1}" y="${MARGIN - 1}" width="${SIDE + 2}" height="${SIDE + 2}" fill="#fff" fill-opacity="0.12"/>
      <g font-size="44">${text(exhibit.title, COLUMN, MARGIN + 36, INK)}</g>
      <g font-size="22">${text(summary, COLUMN, MARGIN + 78, INK)}</g>
      <g font-size="19">${text(exhibit.caption, COLUMN, MARGIN + 112, FAINT_INK)}</g>
      <g transform="translate(${COLUMN} ${PLOT_TOP})">${plotSvg(exhibit, history, frame)}</g>
    </svg>`,
  );
  paintInto(image, paint);
  return encode({ width: WIDTH, height: HEIGHT, data: image });
}
