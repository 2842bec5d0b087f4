import { ColonnadeError } from 'colonnade';
import { Command, CommanderError, Option } from 'commander';
import { InputError } from './input-error.js';
import { type Range, wholeNumber } from './whole-number.js';

const MAX_THREADS = 64;

export function wholeFlag(flag: string, description: string, range: Range): Option {
  const option = new Option(flag, description);
  return option.argParser((text) => wholeNumber(`--${option.name()}`, text, range));
}

export function fileFlag(flag: string, description: string): Option {
  return new Option(`${flag} <file>`, description).argParser((text) => {
    // Commander would take the next flag for the file's name.
    if (text === '' || text.startsWith('--')) throw new InputError(`${flag} needs a file's name.`);
    return text;
  });
}

/** The flags of an npm script, with the two that every app has. It leaves faults to `runCommand`. */
export function commandOf(script: string, flags: readonly Option[]): Command {
  const command = new Command(`${script} --`).configureOutput({ outputError() {} }).exitOverride();
  for (const flag of flags) command.addOption(flag);
  const threads = 'how many threads, this one included (default: one per core)';
  return command
    .addOption(wholeFlag('--threads <n>', threads, [1, MAX_THREADS]))
    .option('--json', 'print the result as one line of JSON');
}

/** Runs a program, and reports a fault in one line: with status 2 if it is in what the user gave. */
export async function runCommand(name: string, main: () => Promise<void>): Promise<void> {
  try {
    await main();
  } catch (error) {
    if (
      !(error instanceof InputError || error instanceof CommanderError || error instanceof ColonnadeError)
    ) {
      throw error;
    }
    const code = 'code' in error && error.code;
    if (code === 'commander.helpDisplayed') return;
    const hint = code === 'commander.excessArguments' ? ' With npm, flags go after "--".' : '';
    console.error(`${name}: ${error.message.replace(/^error: /, '').replace(/\s*[\r\n]\s*/g, ' ')}${hint}`);
    process.exitCode = error instanceof ColonnadeError ? 1 : 2;
  }
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Rows of text, with each cell under the one above it. A row's last cell takes what room it needs. */
export function columns(rows: readonly (readonly string[])[]): string {
  const widthOf = (column: number): number =>
    Math.max(0, ...rows.filter((row) => column < row.length - 1).map((row) => row[column].length));
  const lineOf = (row: readonly string[]): string =>
    row.map((cell, column) => cell.padEnd(widthOf(column))).join('  ');
  return rows.map((row) => lineOf(row).trimEnd()).join('\n');
}
