import { InputError } from '../../../common/input-error.js';
import { wholeNumber } from '../../../common/whole-number.js';
import { type Choice, MODELS, type ModelName } from '../models/index.js';
import { epidemic } from './epidemic.js';
import type { Exhibit, Parameter } from './exhibit.js';
import { flocking } from './flocking.js';
import { melt } from './melt.js';

export const EXHIBITS: Readonly<Record<ModelName, Exhibit>> = { flocking, melt, epidemic };

export const NAMES = Object.keys(EXHIBITS) as ModelName[];

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numberOf(name: string, text: string, { least, greatest, step }: Parameter): number {
  if (step === 1) return wholeNumber(name, text, [least, greatest]);
  const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
  const isEitherOr = step === greatest - least;
  if (isEitherOr ? value === least || value === greatest : value >= least && value <= greatest) return value;
  const allowed = isEitherOr ? `${least} or ${greatest}` : `a number from ${least} to ${greatest}`;
  throw new InputError(`${name} must be ${allowed}, not ${JSON.stringify(text)}.`);
}

/** The model that a user named, with the parameters that they typed over its defaults. */
export function choose(text: string, typed: Iterable<readonly [key: string, value: string]>): Choice {
  const name = NAMES.find((known) => known === text);
  if (name === undefined) {
    throw new InputError(`There is no model ${JSON.stringify(text)}. Choose from ${NAMES.join(', ')}.`);
  }
  const { parameters } = EXHIBITS[name];
  const params: Record<string, number> = { ...MODELS[name].params };
  for (const [key, value] of typed) {
    if (!Object.hasOwn(parameters, key)) {
      const known = Object.keys(parameters).join(', ');
      throw new InputError(`${name} has no parameter ${JSON.stringify(key)}. It has ${known}.`);
    }
    params[key] = numberOf(key, value, parameters[key]);
  }
  return { name, params };
}
