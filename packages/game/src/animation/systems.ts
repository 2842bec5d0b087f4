import { ColonnadeError, type System, sends, system, write } from '../../../core/src/index.js';
import { refusedInKernels } from '../kernel-form.js';
import { TIME_SLACK } from '../time-slack.js';
import type { Clip, SpriteSheet } from './sheet.js';
import { AnimationEnded, Animator, Sprite } from './sprite.js';

/** Places in the list of `Animator.state`. */
const PLAYING = 0;
const ENDED = 3;

function clipsById(sheets: readonly SpriteSheet[]): Map<number, Clip> {
  const clips = new Map<number, Clip>();
  const owners = new Map<number, SpriteSheet>();
  for (const sheet of new Set(sheets)) {
    if (!Array.isArray(sheet?.timelines)) {
      throw new ColonnadeError(
        'BAD_ARGUMENT',
        'animations takes sheets from spriteSheet, each as an argument.',
      );
    }
    for (const { id } of [sheet, ...sheet.timelines]) {
      const other = owners.get(id);
      if (other !== undefined) {
        throw new ColonnadeError(
          'DUPLICATE_NAME',
          `The sheets "${other.name}" and "${sheet.name}" share an id. Rename one.`,
        );
      }
      owners.set(id, sheet);
    }
    for (const clip of sheet.timelines) clips.set(clip.id, clip);
  }
  // Threads compare this map, and may have listed the sheets in different orders.
  return new Map([...clips].sort(([a], [b]) => a - b));
}

function frameAt({ frames, ends }: Clip, time: number): number {
  let place = 0;
  while (place < ends.length - 1 && time + TIME_SLACK >= ends[place]) place++;
  return frames[place];
}

/** The systems that play these sheets' animations. Give all of a world's sheets in one call. */
export const animations = /* @__PURE__ */ refusedInKernels(
  'List its result in the simulation, as you would a system(…).',
  function animations(...sheets: SpriteSheet[]): readonly System[] {
    const animate = system('animate', {
      query: { animator: write(Animator), sprite: write(Sprite) },
      uses: { ended: sends(AnimationEnded) },
      constants: { clips: clipsById(sheets) },
      chunk({ animator, sprite, entities, count }, { dt, ended, clips }) {
        const { clip: ids, time: times, speed, state } = animator;
        const { sheet, frame, originX, originY } = sprite;
        let clip: Clip | undefined;
        for (let i = 0; i < count; i++) {
          if (ids[i] === 0) continue;
          if (clip?.id !== ids[i]) clip = clips.get(ids[i]);
          if (clip === undefined) {
            throw new ColonnadeError(
              'BAD_VALUE',
              `Entity ${entities[i]} plays the unknown clip ${ids[i]}. Give its sheet to animations.`,
            );
          }
          if (state[i] === PLAYING) {
            const length = clip.ends[clip.ends.length - 1];
            // Played backwards, an animation starts at its end.
            const time = (speed[i] < 0 && times[i] === 0 ? length : times[i]) + dt * speed[i];
            if (clip.loop) times[i] = time - Math.floor((time + TIME_SLACK) / length) * length;
            else if (speed[i] < 0 ? time <= TIME_SLACK : time + TIME_SLACK >= length) {
              times[i] = speed[i] < 0 ? 0 : length;
              state[i] = ENDED;
              ended.send({ entity: entities[i], clip: clip.id }, { to: entities[i], sender: entities[i] });
            } else times[i] = time;
          }
          sheet[i] = clip.sheet;
          frame[i] = frameAt(clip, times[i]);
          originX[i] = clip.origin[0];
          originY[i] = clip.origin[1];
        }
      },
    });
    return [animate];
  },
);
