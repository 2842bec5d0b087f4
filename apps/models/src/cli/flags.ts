import { Option } from 'commander';
import { columns, commandOf, fileFlag, wholeFlag } from '../../../common/command-line.js';
import { InputError } from '../../../common/input-error.js';
import { FRAMES, SEEDS } from '../../../common/whole-number.js';
import { choose, EXHIBITS, NAMES } from '../exhibits/index.js';
import { type Choice, MODELS, type ModelName, modelOf } from '../models/index.js';
import type { Numbers } from '../models/model.js';

export interface Flags {
  readonly choice: Choice;
  readonly steps: number;
  readonly threads?: number;
  readonly seed: number;
  readonly out: string;
  readonly json?: true;
}

type Setting = readonly [name: string, value: string];

function addSetting(text: string, earlier: readonly Setting[] = []): Setting[] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InputError(`--set takes name=value, not ${JSON.stringify(text)}.`);
  return [...earlier, [name, value]];
}

function describe(name: ModelName): string {
  const { summary, parameters } = EXHIBITS[name];
  const defaults: Numbers = MODELS[name].params;
  const rows = Object.entries(parameters).map(([key, { label, least, greatest }]) => [
    `  ${key}=${defaults[key]}`,
    `${label} (${least} to ${greatest})`,
  ]);
  return `\n${name}, ${MODELS[name].steps} steps\n  ${summary}\n${columns(rows)}`;
}

export function parseFlags(args: string[]): Flags {
  const command = commandOf('npm run model', [
    new Option('--agents <n>', 'how many agents, at the same density'),
    wholeFlag('--steps <n>', "how many steps (default: the model's)", FRAMES),
    wholeFlag('--seed <n>', 'seeds the start, and every chance', SEEDS).default(1),
    new Option('--set <name=value>', 'changes a parameter; can be repeated').argParser(addSetting),
    fileFlag('--out', 'where the PNG goes (default: <model>.png)'),
  ])
    .argument('[model]', NAMES.join(', '))
    .usage('<model> [options]')
    .description(
      'Runs a model, and draws its last state and its measures. Without --threads it runs on every core ' +
        'and again on one thread, and compares the hashes.',
    )
    .addHelpText('after', `${NAMES.map(describe).join('\n')}\n\ndocs/models.md describes the models.`)
    .parse(args, { from: 'user' });
  const [name] = command.args;
  if (name === undefined) {
    throw new InputError(`Name a model, as in "npm run model -- melt". Choose from ${NAMES.join(', ')}.`);
  }
  const {
    agents,
    set = [],
    ...flags
  } = command.opts<Partial<Flags> & { seed: number; agents?: string; set?: Setting[] }>();
  const choice = choose(name, agents === undefined ? set : [...set, ['agents', agents]]);
  return { choice, steps: modelOf(choice).steps, out: `${name}.png`, ...flags };
}
