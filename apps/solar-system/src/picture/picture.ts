import type { World } from 'colonnade';
import { encode } from 'fast-png';
import { rasterize } from '../../../common/rasterize.js';
import { bodyTerms, positionOf, statesOf } from '../simulation/bodies.js';
import { Guide } from '../simulation/components.js';
import { byMass, type Scenario } from '../simulation/scenario.js';
import { difference, dot } from '../simulation/vector.js';
import { annotationsSvg, type Marker } from './annotations.js';
import { type Exposure, SIZE } from './exposure.js';
import { develop, whitePoint } from './tone.js';

function paintOver(rgb: Uint8Array, overlay: Uint8Array): void {
  for (let pixel = 0; pixel < SIZE * SIZE; pixel++) {
    if (overlay[pixel * 4 + 3] === 0) continue;
    const showing = 1 - overlay[pixel * 4 + 3] / 255;
    for (let channel = 0; channel < 3; channel++) {
      rgb[pixel * 3 + channel] = overlay[pixel * 4 + channel] + rgb[pixel * 3 + channel] * showing;
    }
  }
}

function markersOf(world: World, scenario: Scenario, pixelsPerAu: number): Marker[] {
  const { origin, towards, ahead } = world.resource(Guide);
  const named = byMass(scenario);
  return statesOf(world.query(bodyTerms)).map((body) => {
    const offset = difference(positionOf(body), origin);
    return {
      name: named[body.rank].name,
      x: dot(offset, towards) * pixelsPerAu,
      y: dot(offset, ahead) * pixelsPerAu,
    };
  });
}

/** The exposure as a PNG, with the bodies where they are now. */
export async function drawPicture(
  world: World,
  { counts, pixelsPerAu, shots }: Exposure,
  scenario: Scenario,
  summary: string,
): Promise<Uint8Array> {
  const white = whitePoint(counts);
  const pixels = develop(counts, white);
  const svg = annotationsSvg({
    title: scenario.name,
    summary,
    bodies: markersOf(world, scenario, pixelsPerAu),
    pixelsPerAu,
    peakDensity: (white / shots) * pixelsPerAu * pixelsPerAu,
  });
  paintOver(pixels, await rasterize(svg));
  return encode({ width: SIZE, height: SIZE, channels: 3, data: pixels });
}
