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

/** A PNG of the world as it is now, beside the plot of its run. */
export async function drawPoster(
  exhibit: Exhibit,
  paint: Painter,
  history: History,
  summary: string,
): Promise<Uint8Array> {
  // Twice the size, which smooths the edges of spheres.
  const raster = new Raster(2 * SIDE);
  paint(raster);
  const state = encode(
    { width: raster.size, height: raster.size, data: raster.pixels },
    { zlib: { level: 0 } },
  );
  const frame = { width: WIDTH - COLUMN - MARGIN, height: HEIGHT - PLOT_TOP - MARGIN, em: 19, steps: 0 };
  const image = await rasterize(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="Inter">
      <rect width="${WIDTH}" height="${HEIGHT}" fill="${PAPER}"/>
      <image x="${MARGIN}" y="${MARGIN}" width="${SIDE}" height="${SIDE}"
        href="data:image/png;base64,${Buffer.from(state).toString('base64')}"/>
      <rect x="${MARGIN}" y="${MARGIN}" width="${SIDE}" height="${SIDE}" fill="none" stroke="#fff" stroke-opacity="0.12"/>
      <g font-size="44">${text(exhibit.title, COLUMN, MARGIN + 36, INK)}</g>
      <g font-size="22">${text(summary, COLUMN, MARGIN + 78, INK)}</g>
      <g font-size="19">${text(exhibit.caption, COLUMN, MARGIN + 112, FAINT_INK)}</g>
      <g transform="translate(${COLUMN} ${PLOT_TOP})">${plotSvg(exhibit, history, frame)}</g>
    </svg>`,
  );
  return encode({ width: WIDTH, height: HEIGHT, data: image });
}
